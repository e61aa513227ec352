#include "app/window/dialogs/file_dialog.h"

#include <fmt/ranges.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <utility>

#include "app/window/gui/widgets.h"
#include "base/limits.h"
#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/text.h"

namespace fs = std::filesystem;

namespace app {
namespace {

bool hasExtension(const std::string& name, const std::vector<std::string>& extensions) {
    return std::ranges::any_of(extensions,
                               [&](const std::string& extension) { return base::endsWithNoCase(name, extension); });
}

fs::path withoutSlash(const fs::path& path) { return path.has_filename() ? path : path.parent_path(); }

/// `Gorgon.vl2` has one, but `Gorgon 1.2` and `Mt. Doom` have none.
bool hasAnyExtension(const std::string& name) {
    const size_t dot = name.rfind('.');
    const std::string ending = dot == std::string::npos ? "" : base::lowerCase(name.substr(dot + 1));
    constexpr size_t maxLength = 4;
    return ending.size() <= maxLength && ending.find_first_not_of("0123456789") != std::string::npos &&
           ending.find_first_not_of("0123456789abcdefghijklmnopqrstuvwxyz") == std::string::npos;
}

}  // namespace

NewFileName completeFileName(std::string typed, const std::vector<std::string>& extensions) {
    // Windows drops these from the end of a name.
    typed.erase(typed.find_last_not_of(". ") + 1);
    if (typed.empty() || typed.rfind('.') == 0) return {.problem = "The file needs a name."};
    if (hasExtension(typed, extensions)) return {.name = typed};
    if (!hasAnyExtension(typed)) return {.name = typed + extensions.front()};
    return {.problem = fmt::format("This cannot be saved as a {} file. The name must end in {}.",
                                   typed.substr(typed.rfind('.')), fmt::join(extensions, " or "))};
}

bool FileDialog::askSystem(Request request) {
    const std::string title = request.title;
    for (;;) {
        const auto [wasShown, chosen] = systemDialog_(request);
        if (chosen.empty()) return wasShown;
        const std::string typed = base::labelOf(chosen.filename());
        const NewFileName completed =
            request.mode == Mode::NewFile ? completeFileName(typed, request.extensions) : NewFileName{.name = typed};
        const fs::path path = completed.name == typed ? chosen : chosen.parent_path() / base::pathOf(completed.name);
        // The system has asked before replacing only the very name that was typed.
        if (completed.problem.empty() && (path == chosen || !base::exists(path))) {
            request.onAccept(path);
            return true;
        }
        request.title = completed.problem.empty() ? title : completed.problem;
        request.folder = chosen.parent_path();
        if (completed.problem.empty()) request.name = completed.name;
    }
}

void FileDialog::open(Request request) {
    if (askSystem(request)) return;
    for (const fs::path& top : base::system::topFolders()) request.shortcuts.push_back(top);
    extensions_ = request.extensions;
    enter(request.folder);
    name_ = request.name;
    toReplace_.clear();
    request_ = std::move(request);
}

void FileDialog::enter(const fs::path& folder) {
    folder_ = withoutSlash(base::fullPath(folder));
    entries_.clear();
    name_ = request_ ? request_->name : "";
    wantsFocus_ = scrollsToTop_ = true;
    const std::error_code error = base::forEachEntry(folder_, [&](const base::FolderEntry& entry) {
        Entry listed{base::labelOf(entry.path.filename()), entry.kind == base::FileKind::Folder};
        const bool isWanted =
            !listed.name.starts_with('.') && (listed.isFolder || hasExtension(listed.name, extensions_));
        if (isWanted && entries_.size() < base::limits::folderEntries) entries_.push_back(std::move(listed));
    });
    problem_ = error ? "This folder cannot be read: " + error.message() : "";
    std::ranges::sort(entries_, {},
                      [](const Entry& entry) { return std::pair(!entry.isFolder, base::lowerCase(entry.name)); });
}

fs::path FileDialog::typedPath() const {
    // Explorer's "Copy as path" adds quotes.
    const bool quoted = name_.size() > 1 && name_.front() == '"' && name_.back() == '"';
    return withoutSlash(base::fullPath(folder_ / base::pathOf(quoted ? name_.substr(1, name_.size() - 2) : name_)));
}

void FileDialog::finish(const fs::path& path) {
    const std::optional<Request> request = std::exchange(request_, {});
    if (request) request->onAccept(path);
}

void FileDialog::accept(const Request& request) {
    fs::path path = typedPath();
    if (base::isFolder(path)) return enter(path);
    wantsFocus_ = true;
    if (request.mode == Mode::NewFile) {
        const NewFileName completed = completeFileName(base::labelOf(path.filename()), extensions_);
        problem_ = completed.problem;
        if (!problem_.empty()) return;
        path.replace_filename(base::pathOf(completed.name));
    }
    const bool exists = base::exists(path);
    if (request.mode == Mode::NewFile && exists && toReplace_ != path) {
        toReplace_ = path;
        problem_ = base::labelOf(path.filename()) + " is there already. Save again to replace it.";
    } else if (request.mode != Mode::NewFile && !exists) {
        problem_ = "There is no " + base::labelOf(path);
    } else {
        finish(path);
    }
}

void FileDialog::showShortcuts(const Request& request) {
    if (gui::button("Up", "To the folder that holds this one", folder_.has_relative_path()))
        enter(folder_.parent_path());
    for (const fs::path& shortcut : request.shortcuts) {
        const std::string name =
            base::printable(base::labelOf(shortcut.has_filename() ? shortcut.filename() : shortcut));
        gui::sameLineIfRoom(name.c_str());
        ImGui::PushID(&shortcut);
        if (gui::button(name.c_str(), base::labelOf(shortcut))) enter(shortcut);
        ImGui::PopID();
    }
}

bool FileDialog::showList() {
    bool again = false;
    ImGui::BeginChild("entries",
                      {0.0f, -2.0f * ImGui::GetFrameHeightWithSpacing() - (problem_.empty() ? 0.0f : gui::em(2.4f))},
                      true);
    if (scrollsToTop_) ImGui::SetScrollY(0.0f);
    scrollsToTop_ = false;
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(entries_.size()));
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const Entry& entry = entries_[i];
            if (gui::row(i, entry.name + (entry.isFolder ? "/" : ""), entry.name == name_,
                         entry.isFolder ? gui::accent : glm::vec4(1.0f))) {
                again = name_ == entry.name;
                name_ = entry.name;
            }
        }
    }
    if (entries_.empty()) gui::text("Nothing of that kind is here.", gui::dim);
    ImGui::EndChild();
    return again;
}

void FileDialog::show() {
    constexpr const char* id = "file dialog";
    if (request_) ImGui::OpenPopup(id);
    ImGui::SetNextWindowPos(gui::toImGui(gui::screenSize() / 2.0f), ImGuiCond_Always, {0.5f, 0.5f});
    ImGui::SetNextWindowSize(
        gui::toImGui(glm::min(gui::screenSize() - gui::em(2.0f), {gui::em(44.0f), gui::em(34.0f)})));
    if (!ImGui::BeginPopupModal(id, nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) return;
    if (request_) {
        const Request request = *request_;
        gui::wrapped(request.title, gui::accent);
        showShortcuts(*request_);
        gui::wrapped(base::labelOf(folder_));
        bool accepted = showList();
        if (!problem_.empty()) gui::wrapped(problem_, gui::accent);
        if (wantsFocus_) ImGui::SetKeyboardFocusHere();
        wantsFocus_ = false;
        ImGui::SetNextItemWidth(-1.0f);
        accepted |= ImGui::InputTextWithHint("##name", "Click a name twice, or type a path", &name_,
                                             ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);

        if (request.mode != Mode::Folder) {
            accepted |= ImGui::Button(request.mode == Mode::File ? "Open" : "Save", {gui::em(6.0f), 0.0f});
        } else if (ImGui::Button("Use this folder")) {
            accepted = !base::isFolder(typedPath());
            if (!accepted) finish(typedPath());
        }
        gui::nameItem("accept");
        ImGui::SameLine();
        if (ImGui::Button("Cancel")) close();
        if (accepted && request_) accept(request);
    }
    if (!request_) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

}  // namespace app
