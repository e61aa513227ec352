// How every layer tells of bad input: InputError when it cannot go on, Diagnostic when it can.
#pragma once

#include <stdexcept>
#include <string>

namespace base {

enum class Severity { Note, Warning, Error };

/// "note", "warning" or "error".
[[nodiscard]] const char* severityName(Severity severity);

struct Diagnostic {
    std::string file;
    int line = 0;  ///< From 1; 0 when the whole file is meant.
    Severity severity = Severity::Warning;
    std::string code;  ///< Stable, for scripts: "syntax", "bad-number", ...
    std::string message;
};

/// `file:line: severity: message`, safe to print on a terminal.
[[nodiscard]] std::string toText(const Diagnostic& diagnostic);

/// A file that cannot be read or written, worded for its owner.
class InputError : public std::runtime_error {
public:
    InputError(const std::string& file, const std::string& problem, int line = 0);
    [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }

private:
    Diagnostic diagnostic_;
};

}  // namespace base
