// The short message at the foot of the view, which says what a key did or what went wrong.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/error.h"

namespace app {

class Notifications {
public:
    struct Message {
        std::string text;
        base::Severity severity = base::Severity::Note;
        float secondsLeft = 0.0f;
        std::vector<base::Diagnostic> details{};
    };

    /// Replaces the message. A warning or an error stays longer than a note, and is also printed.
    void notify(const std::string& text, base::Severity severity = base::Severity::Note);
    /// Replaces the message by one with more to say, which stays for long enough to be read.
    void notify(const std::string& text, const std::vector<base::Diagnostic>& details);
    void advance(float seconds);
    void clear() { message_.reset(); }

    [[nodiscard]] const std::optional<Message>& message() const { return message_; }

private:
    std::optional<Message> message_;
};

}  // namespace app
