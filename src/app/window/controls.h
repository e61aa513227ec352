// Turns SDL's events into what the user means. Keys go by position, so that they work on any layout; with Ctrl, by
// letter.
#pragma once

#include <SDL_events.h>

#include <bitset>
#include <optional>
#include <span>

#include "app/window/action.h"
#include "app/window/fly_camera.h"

namespace app {

struct Binding {
    SDL_Scancode key;
    Action action;
    const char* label;
    const char* help;
    bool control = false;
};

[[nodiscard]] std::span<const Binding> bindings();

/// What the panel is using, and the camera therefore must not.
struct Claims {
    bool keyboard = false;
    bool mouse = false;
};

class Controls {
public:
    /// Moves `camera` for the mouse and the wheel; keys that are held show in `steering`.
    std::optional<Action> handle(const SDL_Event& event, Claims claims, FlyCamera& camera);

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
    /// While a button is down: how many pixels the pointer has moved. Few make it a click.
    std::optional<int> dragged_;
};

}  // namespace app
