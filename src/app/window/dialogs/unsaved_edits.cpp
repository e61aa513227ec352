#include "app/window/dialogs/unsaved_edits.h"

#include "app/window/gui/widgets.h"

namespace app {

void showUnsavedEditsDialog(Workbench& workbench) {
    constexpr const char* title = "Unsaved edits";
    if (workbench.hasQuestion()) ImGui::OpenPopup(title);
    ImGui::SetNextWindowPos(gui::toImGui(gui::screenSize() / 2.0f), ImGuiCond_Always, {0.5f, 0.5f});
    if (!ImGui::BeginPopupModal(title, nullptr, ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove)) return;
    gui::text("Save the changes to " + workbench.session()->document.text()->source.name() + "?");
    ImGui::Spacing();
    for (const auto& [label, answer] : {std::pair{"Save (Enter)", Workbench::Answer::Save},
                                        {"Discard (D)", Workbench::Answer::Discard},
                                        {"Cancel (Esc)", Workbench::Answer::Cancel}}) {
        if (ImGui::Button(label)) workbench.answer(answer);
        ImGui::SameLine();
    }
    if (!workbench.hasQuestion()) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

void answerByKey(Workbench& workbench, SDL_Keycode key) {
    if (key == SDLK_RETURN || key == SDLK_KP_ENTER) workbench.answer(Workbench::Answer::Save);
    if (key == SDLK_d) workbench.answer(Workbench::Answer::Discard);
    if (key == SDLK_ESCAPE) workbench.answer(Workbench::Answer::Cancel);
}

}  // namespace app
