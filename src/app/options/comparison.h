// The two sides of a split view or of a difference view.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/options/edits.h"

namespace app {

struct Look;

/// What one side changes. It is parsed once from words joined by `+`, such as "exp+per-pixel".
class ComparisonSide {
public:
    /// A side that changes nothing.
    ComparisonSide() = default;
    /// Throws UsageError, which lists the allowed words.
    explicit ComparisonSide(std::string text);

    /// As `--compare` spells it.
    [[nodiscard]] const std::string& text() const { return text_; }
    /// As the picture's label shows it.
    [[nodiscard]] std::string title() const { return title_.empty() ? "as set" : title_; }
    /// Whether the side shows the Sky as the file has it, without the user's edits.
    [[nodiscard]] bool showsSavedSky() const { return showsSavedSky_; }
    [[nodiscard]] const Edits& edits() const { return edits_; }
    /// Returns `look` with this side's switches, quality setting and model.
    [[nodiscard]] Look applyTo(Look look) const;

    bool operator==(const ComparisonSide& other) const { return text_ == other.text_; }

private:
    /// Returns the word's part of the title.
    std::string addWord(const std::string& word);

    std::string text_;
    std::string title_;
    bool showsSavedSky_ = false;
    Edits edits_;
    std::vector<void (*)(Look&)> switches_;
    std::optional<float> quality_;
    std::optional<std::string> model_;
};

struct Comparison {
    ComparisonSide left;
    ComparisonSide right;

    /// Parses "RIGHT" or "LEFT,RIGHT". No text means plain fog against specialFog. Throws UsageError.
    [[nodiscard]] static Comparison parse(const std::string& text);
    [[nodiscard]] std::string text() const {
        return left.text().empty() ? right.text() : left.text() + ',' + right.text();
    }

    bool operator==(const Comparison&) const = default;
};

}  // namespace app
