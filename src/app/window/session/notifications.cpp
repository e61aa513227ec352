#include "app/window/session/notifications.h"

#include "app/console/output.h"

namespace app {
namespace {

constexpr float noteSeconds = 3.0f;

}  // namespace

void Notifications::notify(const std::string& text, base::Severity severity) {
    constexpr float problemSeconds = 12.0f;
    const bool isNote = severity == base::Severity::Note;
    message_ = Message{text, severity, isNote ? noteSeconds : problemSeconds};
    if (!isNote) report(severity, text);
}

void Notifications::notify(const std::string& text, const std::vector<base::Diagnostic>& details) {
    constexpr float secondsPerDetail = 10.0f;
    message_ = Message{text, base::Severity::Note, noteSeconds + secondsPerDetail * static_cast<float>(details.size()),
                       details};
}

void Notifications::advance(float seconds) {
    if (!message_) return;
    message_->secondsLeft -= seconds;
    if (message_->secondsLeft < 0.0f) clear();
}

}  // namespace app
