// Turns SDL's events into what the user means. Keys go by position, so that they work on any layout; with Ctrl, by
// letter.
#pragma once

#include <SDL_events.h>

#include <bitset>
#include <optional>
#include <span>

#include "app/window/session/fly_camera.h"
#include "app/window/workbench/action.h"

namespace app {

/// The heading under which the help lists a key.
enum class KeyGroup { Moving, Mission, Fog, Window };

struct Binding {
    KeyGroup group;
    SDL_Scancode key;
    Action action;
    const char* label;
    const char* help;
    bool control = false;
};

[[nodiscard]] std::span<const Binding> bindings();

/// The devices that a widget is using, and that the camera must therefore ignore.
struct InputClaims {
    bool keyboard = false;
    bool mouse = false;
};

class Controls {
public:
    /// Moves `camera` for the mouse and the wheel; keys that are held show in `steering`.
    std::optional<Action> handle(const SDL_Event& event, InputClaims claims, FlyCamera& camera);

    [[nodiscard]] Steering steering() const;
    /// Whether the pointer should be hidden and held, so that moving it looks around.
    [[nodiscard]] bool capturesMouse() const { return captured_; }
    /// Lets go of the pointer and of all keys.
    void release();

    /// Multiplies the turn that the mouse gives, right and up.
    glm::vec2 mouseSpeed{1.0f};

private:
    std::optional<Action> press(const SDL_KeyboardEvent& key, bool typing);

    std::bitset<SDL_NUM_SCANCODES> held_;
    bool captured_ = false;
    /// How many pixels the pointer has moved since a button went down. It is unset while no button is down.
    std::optional<int> dragged_;
};

}  // namespace app
