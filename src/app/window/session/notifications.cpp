#include "app/window/session/notifications.h"

#include "app/console/output.h"

namespace app {

void Notifications::notify(const std::string& text, base::Severity severity) {
    constexpr float noteSeconds = 3.0f;
    constexpr float problemSeconds = 12.0f;
    const bool isNote = severity == base::Severity::Note;
    message_ = Message{text, severity, isNote ? noteSeconds : problemSeconds};
    if (!isNote) report(severity, text);
}

void Notifications::advance(float seconds) {
    if (!message_) return;
    message_->secondsLeft -= seconds;
    if (message_->secondsLeft < 0.0f) clear();
}

}  // namespace app
