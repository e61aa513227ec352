#include <functional>

#include "app/window/input/controls.h"

#include "support/catch.h"

using app::Action;

namespace {

struct Pilot {
    app::Controls controls;
    app::FlyCamera camera;
    app::InputClaims claims;

    std::optional<Action> send(Uint32 type, const std::function<void(SDL_Event&)>& fill) {
        SDL_Event event{};
        event.type = type;
        fill(event);
        return controls.handle(event, claims, camera);
    }
    std::optional<Action> press(SDL_Scancode place, SDL_Keycode letter, Uint16 modifiers = 0) {
        return send(SDL_KEYDOWN, [&](SDL_Event& event) { event.key.keysym = {place, letter, modifiers}; });
    }
    void button(Uint32 type) {
        send(type, [](SDL_Event& event) { event.button.button = SDL_BUTTON_LEFT; });
    }
    /// The pointer's place is nonsense, as it is under a remote desktop.
    void move(int right) {
        send(SDL_MOUSEMOTION,
             [&](SDL_Event& event) { event.motion = {.type = SDL_MOUSEMOTION, .x = 9999, .xrel = right}; });
    }
};

}  // namespace

TEST_CASE("Keys go by position, so an AZERTY keyboard flies too") {
    Pilot pilot;
    pilot.press(SDL_SCANCODE_W, SDLK_z);
    pilot.press(SDL_SCANCODE_A, SDLK_q);
    CHECK(pilot.controls.steering().move == glm::vec3(-1, 1, 0));
    CHECK(pilot.press(SDL_SCANCODE_M, SDLK_COMMA) == Action::NextModel);
    CHECK(pilot.press(SDL_SCANCODE_W, SDLK_z, KMOD_LCTRL) == Action::Undo);
    CHECK(pilot.press(SDL_SCANCODE_W, SDLK_z, KMOD_LCTRL | KMOD_LSHIFT) == Action::Redo);
    CHECK(pilot.press(SDL_SCANCODE_A, SDLK_q, KMOD_LCTRL) == Action::Quit);
    CHECK_FALSE(pilot.press(SDL_SCANCODE_Q, SDLK_a, KMOD_LCTRL));
    constexpr SDL_Keycode cyrillicYeru = 0x44B;
    CHECK(pilot.press(SDL_SCANCODE_S, cyrillicYeru, KMOD_LCTRL) == Action::Save);
}

TEST_CASE("A text field takes all keys but Ctrl+S, and Ctrl+S does not fly backward") {
    Pilot pilot;
    CHECK(pilot.press(SDL_SCANCODE_S, SDLK_s, KMOD_LCTRL) == Action::Save);
    pilot.claims.keyboard = true;
    pilot.press(SDL_SCANCODE_W, SDLK_w);
    CHECK_FALSE(pilot.press(SDL_SCANCODE_F, SDLK_f));
    CHECK_FALSE(pilot.press(SDL_SCANCODE_Z, SDLK_z, KMOD_LCTRL));
    CHECK(pilot.press(SDL_SCANCODE_S, SDLK_s, KMOD_LCTRL) == Action::Save);
    CHECK(pilot.controls.steering().move == glm::vec3(0));
}

TEST_CASE("Dragging looks around without capture, a click captures, and losing focus frees pointer and keys") {
    Pilot pilot;
    pilot.move(100);
    CHECK(pilot.camera.pose().yaw == 0);
    pilot.button(SDL_MOUSEBUTTONDOWN);
    pilot.move(100);
    pilot.button(SDL_MOUSEBUTTONUP);
    CHECK_THAT(pilot.camera.pose().yaw, Near(12));
    CHECK_FALSE(pilot.controls.capturesMouse());

    pilot.button(SDL_MOUSEBUTTONDOWN);
    pilot.button(SDL_MOUSEBUTTONUP);
    pilot.move(-50);
    pilot.press(SDL_SCANCODE_W, SDLK_w);
    CHECK(pilot.controls.capturesMouse());
    CHECK_THAT(pilot.camera.pose().yaw, Near(6));
    pilot.send(SDL_WINDOWEVENT, [](SDL_Event& event) { event.window.event = SDL_WINDOWEVENT_FOCUS_LOST; });
    CHECK((!pilot.controls.capturesMouse() && pilot.controls.steering().move == glm::vec3(0)));
}

TEST_CASE("The camera covers the same distance at any frame rate") {
    const int rate = GENERATE(7, 60, 500);
    app::FlyCamera camera;
    for (int frame = 0; frame < 3 * rate; ++frame)
        camera.advance({{0, frame < rate ? 1 : 0, 0}}, 1.0f / static_cast<float>(rate));
    CHECK_THAT(camera.pose().position.y, Near(camera.speed(), 0.01));
}
