#include "app/window/dialogs/question_dialog.h"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>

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
        if (!question->problem.empty()) gui::wrapped(question->problem, gui::colorOf(base::Severity::Error));
        ImGui::Spacing();
        if (const std::optional<Answer> answer = showChoices(*question)) workbench.answer(*answer);
    }
    if (workbench.question() == nullptr) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

void answerByKey(Workbench& workbench, SDL_Keycode key) {
    const Question& question = *workbench.question();
    if (key == SDLK_RETURN || key == SDLK_KP_ENTER) {
        workbench.answer(question.choices.front().answer);
    } else if (key == SDLK_d && question.discardsByKey) {
        workbench.answer(Answer::Discard);
    } else if (key == SDLK_ESCAPE) {
        workbench.answer(Answer::Cancel);
    }
}

}  // namespace app
