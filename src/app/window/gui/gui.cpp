#include "app/window/gui/gui.h"

#include <SDL_video.h>
#include <imgui_impl_opengl2.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <utility>

#include "app/window/gui/widgets.h"
#include "base/font.h"
#include "base/system/process.h"

#if IMGUI_VERSION_NUM >= 18930
#include <imgui_impl_sdl2.h>
#else
#include <imgui_impl_sdl.h>
#endif

namespace app {
namespace {

void loadFont(float pixels, float density) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    void* font = const_cast<unsigned char*>(base::fontFile().data());
    const auto bytes = static_cast<int>(base::fontFile().size());
#if IMGUI_VERSION_NUM >= 19200
    // This version draws each letter when first needed, at any size and density.
    static_cast<void>(density);
    if (atlas.Fonts.empty()) atlas.AddFontFromMemoryTTF(font, bytes, pixels, &config);
    ImGui::GetStyle().FontSizeBase = pixels;
#else
    // The ranges are Latin, Greek, Cyrillic and punctuation. They are static, since ImGui keeps the pointer.
    static constexpr std::array<ImWchar, 7> ranges{0x20, 0x17F, 0x370, 0x45F, 0x2010, 0x2026, 0};
    atlas.Clear();
    atlas.AddFontFromMemoryTTF(font, bytes, std::round(pixels * density), &config, ranges.data());
    ImGui::GetIO().FontGlobalScale = 1.0f / density;
    ImGui_ImplOpenGL2_DestroyFontsTexture();
    ImGui_ImplOpenGL2_CreateFontsTexture();
#endif
}

ImGuiStyle darkStyle() {
    ImGuiStyle style;
    style.WindowRounding = style.PopupRounding = 5.0f;
    style.FrameRounding = style.GrabRounding = style.TabRounding = 3.0f;
    style.WindowBorderSize = 0.0f;
    style.WindowPadding = {10.0f, 8.0f};
    style.FramePadding = {6.0f, 3.0f};
    style.ItemSpacing = {6.0f, 4.0f};
    const auto paint = [&](ImVec4 color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) style.Colors[part] = color;
    };
    paint({0.085f, 0.09f, 0.105f, 1.0f}, {ImGuiCol_WindowBg, ImGuiCol_PopupBg});
    paint({0.135f, 0.143f, 0.168f, 1.0f}, {ImGuiCol_TitleBg, ImGuiCol_TitleBgActive});
    paint({0.17f, 0.18f, 0.21f, 1.0f}, {ImGuiCol_FrameBg});
    paint({0.24f, 0.25f, 0.29f, 1.0f}, {ImGuiCol_Button, ImGuiCol_HeaderHovered, ImGuiCol_FrameBgHovered,
                                        ImGuiCol_FrameBgActive, ImGuiCol_Separator});
    paint({0.34f, 0.35f, 0.41f, 1.0f}, {ImGuiCol_ButtonHovered});
    // Amber marks what is chosen or on. What is only under the pointer gets a lighter grey.
    paint({0.48f, 0.33f, 0.16f, 1.0f}, {ImGuiCol_Header});
    paint({0.66f, 0.44f, 0.19f, 1.0f},
          {ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_SliderGrab, ImGuiCol_PlotHistogram});
    paint({gui::accent.r, gui::accent.g, gui::accent.b, 1.0f}, {ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive});
    paint({0.0f, 0.0f, 0.0f, 0.45f}, {ImGuiCol_ModalWindowDimBg});
    return style;
}

}  // namespace

float displayScale(SDL_Window* window) {
    float dpi = 0.0f;
    if (!base::system::programsScaleThemselves() ||
        SDL_GetDisplayDPI(SDL_GetWindowDisplayIndex(window), &dpi, nullptr, nullptr) != 0)
        return 1.0f;
    return glm::clamp(dpi / 96.0f, 1.0f, 4.0f);
}

Gui::Gui(const render::Context& context) : context_(context) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().UserData = widgetMap_ ? &*widgetMap_ : nullptr;
    ImGui_ImplSDL2_InitForOpenGL(context.window(), context.handle());
    ImGui_ImplOpenGL2_Init();
}

Gui::~Gui() {
    ImGui_ImplOpenGL2_Shutdown();
    ImGui_ImplSDL2_Shutdown();
    ImGui::DestroyContext();
}

void Gui::handle(const SDL_Event& event) {
    if (event.type == SDL_KEYUP) return releases_.push_back(event);
    // Taking the focus away closes any menu or colour picker.
    escaped_ = escaped_ || (event.type == SDL_KEYDOWN && event.key.keysym.sym == SDLK_ESCAPE && !claims().keyboard);
    // Tab is the panel's key, unless a field is being typed in.
    const bool tab = event.type == SDL_KEYDOWN && event.key.keysym.scancode == SDL_SCANCODE_TAB;
    if (!tab || claims().keyboard) ImGui_ImplSDL2_ProcessEvent(&event);
}

InputClaims Gui::claims() const { return {ImGui::GetIO().WantTextInput, ImGui::GetIO().WantCaptureMouse}; }

void Gui::restyle(float scale, float density) {
    if (!scaleAndDensity_.update({scale, density})) return;
    ImGui::GetStyle() = darkStyle();
    ImGui::GetStyle().ScaleAllSizes(scale);
    loadFont(std::round(15.0f * scale), density);
}

void Gui::beginFrame(bool mouseIsCaptured, float scale) {
    glm::ivec2 size;
    SDL_GetWindowSize(context_.window(), &size.x, &size.y);
    // Where the system does not scale for a dense screen, the window's own size is the best clue.
    const float windowScale = std::min(static_cast<float>(size.x) / 1400.0f, static_cast<float>(size.y) / 790.0f);
    if (scale == 0.0f) scale = std::max(std::floor(windowScale * 4.0f) / 4.0f, displayScale(context_.window()));
    // The scale is never so large that the panel leaves no view.
    const float maxScale = std::min(static_cast<float>(size.x) / 920.0f, static_cast<float>(size.y) / 600.0f);
    restyle(std::round(15.0f * glm::clamp(std::min(scale, maxScale), 0.75f, 4.0f)) / 15.0f,
            std::max(static_cast<float>(context_.drawableSize().x) / static_cast<float>(std::max(size.x, 1)), 1.0f));
    ImGui::GetIO().ConfigFlags = mouseIsCaptured ? ImGuiConfigFlags_NoMouse | ImGuiConfigFlags_NoMouseCursorChange : 0;
    ImGui_ImplOpenGL2_NewFrame();
    ImGui_ImplSDL2_NewFrame();
    // The back end asks for the pointer's place on the desktop, which SDL leaves stale when a remote desktop moves it.
    if (SDL_GetMouseFocus() == context_.window()) {
        glm::ivec2 pointer;
        SDL_GetMouseState(&pointer.x, &pointer.y);

#if IMGUI_VERSION_NUM >= 18700
        ImGui::GetIO().AddMousePosEvent(static_cast<float>(pointer.x), static_cast<float>(pointer.y));
#else
        ImGui::GetIO().MousePos = gui::toImGui(pointer);
#endif
    }
    ImGui::NewFrame();
    if (escaped_) ImGui::SetWindowFocus(nullptr);
    escaped_ = false;
}

void Gui::endFrame() {
    if (ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) gui::nameRect("popup", {}, {});
    if (widgetMap_) widgetMap_->endFrame();
    ImGui::Render();
    renderer_.draw(*ImGui::GetDrawData());
    for (const SDL_Event& release : releases_) ImGui_ImplSDL2_ProcessEvent(&release);
    releases_.clear();
}

}  // namespace app
