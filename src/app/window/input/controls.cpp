#include "app/window/input/controls.h"

#include <array>
#include <utility>

namespace app {
namespace {

/// A button that is released after a shorter movement was clicked.
constexpr int minDragPixels = 4;
constexpr float degreesPerPixel = 0.12f;

constexpr std::array keyBindings{
    Binding{KeyGroup::Moving, SDL_SCANCODE_C, Action::NextCamera, "C", "Go to the mission's next camera"},
    Binding{KeyGroup::Moving, SDL_SCANCODE_E, Action::Walk, "E", "Walk or fly"},
    Binding{KeyGroup::Moving, SDL_SCANCODE_ESCAPE, Action::Escape, "Esc", "Free the mouse, or close a menu"},
    Binding{KeyGroup::Mission, SDL_SCANCODE_O, Action::Open, "Ctrl+O", "Open a mission", true},
    Binding{KeyGroup::Mission, SDL_SCANCODE_S, Action::Save, "Ctrl+S", "Save the mission", true},
    Binding{KeyGroup::Mission, SDL_SCANCODE_Z, Action::Undo, "Ctrl+Z", "Undo", true},
    Binding{KeyGroup::Mission, SDL_SCANCODE_Y, Action::Redo, "Ctrl+Y", "Redo", true},
    Binding{KeyGroup::Mission, SDL_SCANCODE_F5, Action::Reload, "F5", "Load the mission again"},
    Binding{KeyGroup::Mission, SDL_SCANCODE_N, Action::SightMap, "N", "Show or hide the sight map"},
    Binding{KeyGroup::Mission, SDL_SCANCODE_X, Action::Figure, "X", "Stand a figure under the crosshair"},
    Binding{KeyGroup::Mission, SDL_SCANCODE_L, Action::Markers, "L", "Show or hide the markers of places"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_F, Action::SpecialFog, "F", "Turn specialFog on or off"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_G, Action::EngineQuirks, "G", "Keep the engine's faults in specialFog"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_M, Action::NextModel, "M", "Try the next fog model"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_P, Action::PerPixel, "P", "Work out the fog for each pixel"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_K, Action::NextComparison, "K", "Show the next split view"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_V, Action::FogView, "V", "Show the amount of fog as grey"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_U, Action::WireView, "U", "Show the triangles and their fog"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_I, Action::DifferenceView, "I", "Show how the two sides differ"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_T, Action::Storm, "T", "Bring a storm in, or clear it"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_B, Action::Bans, "B", "Show or hide the bans"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_J, Action::MergeCells, "J", "Merge fog cells that touch"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_O, Action::Ssao, "O", "Darken creases (SSAO)"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_R, Action::Reflections, "R", "Let water reflect the scene"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_LEFTBRACKET, Action::LessVisibility, "[", "Lower the quality setting"},
    Binding{KeyGroup::Fog, SDL_SCANCODE_RIGHTBRACKET, Action::MoreVisibility, "]", "Raise the quality setting"},
    Binding{KeyGroup::Window, SDL_SCANCODE_TAB, Action::Panel, "Tab", "Show or hide the panel"},
    Binding{KeyGroup::Window, SDL_SCANCODE_H, Action::Readout, "H", "Show or hide the readout"},
    Binding{KeyGroup::Window, SDL_SCANCODE_F1, Action::Help, "F1", "Show or hide this help"},
    Binding{KeyGroup::Window, SDL_SCANCODE_F11, Action::FullScreen, "F11", "Fill the screen"},
    Binding{KeyGroup::Window, SDL_SCANCODE_F12, Action::Screenshot, "F12", "Save a picture of the view"},
    Binding{KeyGroup::Window, SDL_SCANCODE_C, Action::CopyCommand, "Ctrl+C", "Copy the command for this view", true},
    Binding{KeyGroup::Window, SDL_SCANCODE_Q, Action::Quit, "Ctrl+Q", "Quit", true},
};

std::optional<Action> actionOf(int key, bool control) {
    for (const Binding& binding : keyBindings) {
        if (binding.key == key && binding.control == control) return binding.action;
    }
    return {};
}

}  // namespace

std::span<const Binding> bindings() { return keyBindings; }

std::optional<Action> Controls::press(const SDL_KeyboardEvent& key, bool typing) {
    const SDL_Keysym& symbol = key.keysym;
    // Windows reports AltGr as Ctrl with Alt.
    const bool control = (symbol.mod & (KMOD_CTRL | KMOD_GUI)) != 0 && (symbol.mod & KMOD_ALT) == 0;
    if (!control && !typing) held_[symbol.scancode] = true;
    if (key.repeat != 0) return {};
    const bool functionKey = symbol.scancode >= SDL_SCANCODE_F1 && symbol.scancode <= SDL_SCANCODE_F12;
    if (!control) return typing && !functionKey ? std::nullopt : actionOf(symbol.scancode, false);

    // People mean the letter on the key. Only where the layout has no Latin letters does its position count.
    const bool letter = symbol.sym >= SDLK_a && symbol.sym <= SDLK_z;
    const std::optional<Action> action = letter ? actionOf(SDL_SCANCODE_A + (symbol.sym - SDLK_a), true)
                                         : symbol.sym > SDLK_DELETE ? actionOf(symbol.scancode, true)
                                                                    : std::nullopt;
    // A text field has its own copy and undo.
    if (typing && action != Action::Save && action != Action::Open && action != Action::Quit) return {};
    return action == Action::Undo && (symbol.mod & KMOD_SHIFT) != 0 ? Action::Redo : action;
}

std::optional<Action> Controls::handle(const SDL_Event& event, InputClaims claims, FlyCamera& camera) {
    if (claims.keyboard) held_.reset();
    const bool mouseIsOurs = captured_ || !claims.mouse;
    switch (event.type) {
        case SDL_QUIT: return Action::Quit;
        case SDL_KEYDOWN: return press(event.key, claims.keyboard);
        case SDL_KEYUP: held_[event.key.keysym.scancode] = false; break;
        case SDL_MOUSEBUTTONDOWN:
            if (mouseIsOurs) dragged_ = 0;
            break;
        case SDL_MOUSEBUTTONUP: {
            const bool click = dragged_ && *dragged_ < minDragPixels;
            dragged_.reset();
            if (click && event.button.button == SDL_BUTTON_RIGHT) return Action::PointMenu;
            // A click frees the pointer as well, for those whose other hand is not on the keys.
            if (click && event.button.button == SDL_BUTTON_LEFT) captured_ = !captured_;
            break;
        }
        case SDL_MOUSEMOTION:
            if (dragged_) *dragged_ += std::abs(event.motion.xrel) + std::abs(event.motion.yrel);
            if (dragged_ || captured_)
                camera.turn(glm::vec2(event.motion.xrel, -event.motion.yrel) * degreesPerPixel * mouseSpeed);
            break;
        case SDL_MOUSEWHEEL:
            if (mouseIsOurs) camera.changeSpeed(static_cast<float>(event.wheel.y));
            break;
        case SDL_WINDOWEVENT:
            if (event.window.event == SDL_WINDOWEVENT_FOCUS_LOST) release();
            break;
        default: break;
    }
    return {};
}

Steering Controls::steering() const {
    const auto axis = [&](SDL_Scancode more, SDL_Scancode less) {
        return (held_[more] ? 1.0f : 0.0f) - (held_[less] ? 1.0f : 0.0f);
    };
    const SDL_Scancode shift = held_[SDL_SCANCODE_RSHIFT] ? SDL_SCANCODE_RSHIFT : SDL_SCANCODE_LSHIFT;
    return {
        {axis(SDL_SCANCODE_D, SDL_SCANCODE_A), axis(SDL_SCANCODE_W, SDL_SCANCODE_S), axis(SDL_SCANCODE_SPACE, shift)},
        {axis(SDL_SCANCODE_RIGHT, SDL_SCANCODE_LEFT), axis(SDL_SCANCODE_UP, SDL_SCANCODE_DOWN)}};
}

void Controls::release() {
    held_.reset();
    captured_ = false;
    dragged_.reset();
}

}  // namespace app
