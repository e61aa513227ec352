#include "app/window/browser.h"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <utility>

#include "app/window/widgets.h"
#include "base/limits.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/text.h"

namespace fs = std::filesystem;

namespace app {
namespace {

bool hasEnding(const std::string& name, const std::vector<std::string>& endings) {
    return std::ranges::any_of(endings, [&](const std::string& ending) { return base::endsWithNoCase(name, ending); });
}

bool isFolder(const fs::path& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

fs::path withoutSlash(const fs::path& path) { return path.has_filename() ? path : path.parent_path(); }

}  // namespace

void Browser::ask(Question question) {
    for (const fs::path& top : base::system::topFolders()) question.shortcuts.push_back(top);
    endings_ = question.endings;
    enter(question.folder);
    name_ = question.name;
    toReplace_.clear();
    question_ = std::move(question);
}

void Browser::enter(const fs::path& folder) {
    folder_ = withoutSlash(base::fullPath(folder));
    entries_.clear();
    name_ = question_ ? question_->name : "";
    wantsFocus_ = toTop_ = true;
    std::error_code error;
    for (fs::directory_iterator entry(folder_, error), end;
         !error && entry != end && entries_.size() < base::limits::folderEntries; entry.increment(error)) {
        std::error_code ignored;
        Entry listed{base::labelOf(entry->path().filename()), entry->is_directory(ignored)};
        if (!listed.name.starts_with('.') && (listed.isFolder || hasEnding(listed.name, endings_)))
            entries_.push_back(std::move(listed));
    }
    problem_ = error ? "This folder cannot be read: " + error.message() : "";
    std::ranges::sort(entries_, {},
                      [](const Entry& entry) { return std::pair(!entry.isFolder, base::lowerCase(entry.name)); });
}

fs::path Browser::named() const {
    // Explorer's "Copy as path" adds quotes.
    const bool quoted = name_.size() > 1 && name_.front() == '"' && name_.back() == '"';
    return withoutSlash(base::fullPath(folder_ / base::pathOf(quoted ? name_.substr(1, name_.size() - 2) : name_)));
}

void Browser::finish(const fs::path& path) {
    if (const std::optional<Question> question = std::exchange(question_, {})) question->then(path);
}

void Browser::accept(const Question& question) {
    fs::path path = named();
    if (isFolder(path)) return enter(path);
    if (question.aim == Aim::NewFile && !hasEnding(base::labelOf(path), endings_)) path += endings_.front();
    std::error_code ignored;
    const bool exists = fs::exists(path, ignored);
    if (question.aim == Aim::NewFile && exists && std::exchange(toReplace_, path) != path) {
        problem_ = base::labelOf(path.filename()) + " is there already. Save again to replace it.";
    } else if (question.aim != Aim::NewFile && !exists) {
        problem_ = "There is no " + base::labelOf(path);
    } else {
        return finish(path);
    }
    wantsFocus_ = true;
}

void Browser::showShortcuts(const Question& question) {
    if (gui::button("Up", "To the folder that holds this one", folder_.has_relative_path()))
        enter(folder_.parent_path());
    for (const fs::path& shortcut : question.shortcuts) {
        const std::string name =
            base::printable(base::labelOf(shortcut.has_filename() ? shortcut.filename() : shortcut));
        gui::sameLineIfRoom(name.c_str());
        ImGui::PushID(&shortcut);
        if (gui::button(name.c_str(), base::labelOf(shortcut))) enter(shortcut);
        ImGui::PopID();
    }
}

bool Browser::showList() {
    bool again = false;
    ImGui::BeginChild("entries",
                      {0.0f, -2.0f * ImGui::GetFrameHeightWithSpacing() - (problem_.empty() ? 0.0f : gui::em(2.4f))},
                      true);
    if (std::exchange(toTop_, false)) ImGui::SetScrollY(0.0f);
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(entries_.size()));
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const Entry& entry = entries_[i];
            if (gui::row(i, entry.name + (entry.isFolder ? "/" : ""), entry.name == name_,
                         entry.isFolder ? gui::accent : glm::vec4(1.0f)))
                again = std::exchange(name_, entry.name) == entry.name;
        }
    }
    if (entries_.empty()) gui::text("Nothing of that kind is here.", gui::dim);
    ImGui::EndChild();
    return again;
}

void Browser::show() {
    constexpr const char* id = "browser";
    if (question_) ImGui::OpenPopup(id);
    ImGui::SetNextWindowPos(gui::at(gui::screenSize() / 2.0f), ImGuiCond_Always, {0.5f, 0.5f});
    ImGui::SetNextWindowSize(gui::at(glm::min(gui::screenSize() - gui::em(2.0f), {gui::em(44.0f), gui::em(34.0f)})));
    if (!ImGui::BeginPopupModal(id, nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) return;
    if (question_) {
        const Question question = *question_;
        gui::wrapped(question.title, gui::accent);
        showShortcuts(*question_);
        gui::wrapped(base::labelOf(folder_));
        bool accepted = showList();
        if (!problem_.empty()) gui::wrapped(problem_, gui::accent);
        if (std::exchange(wantsFocus_, false)) ImGui::SetKeyboardFocusHere();
        ImGui::SetNextItemWidth(-1.0f);
        accepted |= ImGui::InputTextWithHint("##name", "Click a name twice, or type a path", &name_,
                                             ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);

        if (question.aim != Aim::Folder) {
            accepted |= ImGui::Button(question.aim == Aim::File ? "Open" : "Save", {gui::em(6.0f), 0.0f});
        } else if (ImGui::Button("Use this folder")) {
            accepted = !isFolder(named());
            if (!accepted) finish(named());
        }
        gui::nameItem("accept");
        ImGui::SameLine();
        if (ImGui::Button("Cancel")) close();
        if (accepted && question_) accept(question);
    }
    if (!question_) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

}  // namespace app
