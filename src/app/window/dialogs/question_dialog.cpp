#include "app/window/dialogs/question_dialog.h"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <utility>

#include "app/window/gui/widgets.h"
#include "base/text.h"

namespace app {
namespace {

std::optional<Answer> showChoices(const Question& question) {
    std::optional<Answer> answer;
    for (const Question::Choice& choice : question.choices) {
        const bool isFirst = &choice == question.choices.data();
        const char* key = isFirst                                                      ? " (Enter)"
                          : choice.answer == Answer::Cancel                            ? " (Esc)"
                          : choice.answer == Answer::Discard && question.discardsByKey ? " (D)"
                                                                                       : "";
        const std::string label = base::printable(choice.label) + key;
        if (!isFirst) gui::sameLineIfRoom(label.c_str(), 1.0f);
        if (ImGui::Button(label.c_str())) answer = choice.answer;
        gui::nameItem(choice.label);
    }
    return answer;
}

/// Returns the indices of the items that the search leaves, and keeps the choice among them.
std::vector<size_t> searchItems(Question::List& list) {
    std::vector<size_t> shown;
    for (size_t i = 0; i < list.items.size(); ++i) {
        if (list.isShown(i)) shown.push_back(i);
    }
    if (!shown.empty() && !list.isShown(list.chosen)) list.chosen = shown.front();
    return shown;
}

/// Returns whether an item was double-clicked.
bool showItems(Question::List& list) {
    ImGui::SetNextItemWidth(-1.0f);
    if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
    ImGui::InputTextWithHint("##search", "Search", &list.search);
    gui::nameItem("search");
    const std::vector<size_t> shown = searchItems(list);

    const float rows = static_cast<float>(list.items.size()) * ImGui::GetTextLineHeightWithSpacing() + gui::em(1.2f);
    ImGui::BeginChild("items", {0.0f, std::min(rows, gui::screenSize().y * 0.45f)}, true);
    bool isTaken = false;
    for (const size_t i : shown) {
        const Question::List::Item& item = list.items[i];
        if (gui::row(static_cast<int>(i), item.name, i == list.chosen, glm::vec4(1.0f), item.aside)) list.chosen = i;
        isTaken = isTaken || (i == list.chosen && ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(0));
        if (i == list.chosen && std::exchange(list.scrollsToChosen, false)) ImGui::SetScrollHereY();
    }
    if (shown.empty()) gui::text("Nothing has that in its name.", gui::dim);
    ImGui::EndChild();
    return isTaken;
}

void stepChoice(Question::List& list, int steps) {
    const std::vector<size_t> shown = searchItems(list);
    if (shown.empty()) return;
    const auto place = std::ranges::find(shown, list.chosen) - shown.begin();
    list.chosen = shown[std::clamp<ptrdiff_t>(place + steps, 0, std::ssize(shown) - 1)];
    list.scrollsToChosen = true;
}

}  // namespace

void showQuestionDialog(Workbench& workbench) {
    constexpr const char* id = "question";
    Question* question = workbench.question();
    if (question != nullptr) ImGui::OpenPopup(id);
    ImGui::SetNextWindowPos(gui::toImGui(gui::screenSize() / 2.0f), ImGuiCond_Always, {0.5f, 0.5f});
    // A height of 0 fits the contents.
    ImGui::SetNextWindowSize({std::min(gui::em(34.0f), gui::screenSize().x - gui::em(2.0f)), 0.0f});
    if (!ImGui::BeginPopupModal(id, nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) return;
    if (question != nullptr) {
        gui::heading(question->title.c_str());
        for (const std::string& paragraph : question->paragraphs) gui::wrapped(paragraph, glm::vec4(1.0f));
        ImGui::Spacing();
        if (question->missionName) {
            ImGui::AlignTextToFramePadding();
            gui::text("The new mission's name");
            ImGui::SameLine();
            ImGui::SetNextItemWidth(-1.0f);
            if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
            ImGui::InputText("##name", &*question->missionName, ImGuiInputTextFlags_AutoSelectAll);
            gui::nameItem("mission name");
        }
        const bool isTaken = question->list && showItems(*question->list);
        if (!question->problem.empty()) gui::wrapped(question->problem, gui::colorOf(base::Severity::Error));
        ImGui::Spacing();
        const std::optional<Answer> answer = showChoices(*question);
        if (answer || isTaken) workbench.answer(answer.value_or(question->choices.front().answer));
    }
    if (workbench.question() == nullptr) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

void answerByKey(Workbench& workbench, SDL_Keycode key) {
    Question& question = *workbench.question();
    if (key == SDLK_RETURN || key == SDLK_KP_ENTER) {
        workbench.answer(question.choices.front().answer);
    } else if (key == SDLK_d && question.discardsByKey) {
        workbench.answer(Answer::Discard);
    } else if (question.list && (key == SDLK_UP || key == SDLK_DOWN)) {
        stepChoice(*question.list, key == SDLK_UP ? -1 : 1);
    } else if (key == SDLK_ESCAPE) {
        workbench.answer(Answer::Cancel);
    }
}

}  // namespace app
