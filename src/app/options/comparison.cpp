#include "app/options/comparison.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "app/console/usage_error.h"
#include "app/options/look.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace app {
namespace {

constexpr std::string_view qualityPrefix = "visibility=";

float parseQuality(std::string_view word) {
    float quality = 0.0f;
    const auto scan = formats::scanNumbers(word.substr(qualityPrefix.size()), {&quality, 1});
    if (scan.rest.empty() && qualitySettings.contains(quality)) return quality;
    throw UsageError(fmt::format("--compare needs a visibility from {} to {}, not \"{}\"", qualitySettings.low,
                                 qualitySettings.high, word));
}

[[noreturn]] void refuseWord(const std::string& word) {
    std::string allowed = "saved, edited, visibility=M, plain, classic, ";
    for (const LookFlag& flag : lookFlags()) allowed += std::string(flag.name) + ", ";
    throw UsageError(
        fmt::format("--compare does not know \"{}\". Each side is one or more of these, joined by +: {}{}, FIELD=VALUE",
                    word, allowed, fog::modelNames()));
}

}  // namespace

ComparisonSide::ComparisonSide(std::string text) : text_(std::move(text)) {
    std::istringstream words(text_);
    for (std::string word; std::getline(words, word, '+');) {
        if (!title_.empty()) title_ += " + ";
        title_ += addWord(word);
    }
}

std::string ComparisonSide::addWord(const std::string& word) {
    const std::span<const LookFlag> flags = lookFlags();
    const auto flag = std::ranges::find(flags, word == "special" ? "special-fog" : word, &LookFlag::name);
    if (word == "saved" || word == "edited") {
        showsSavedSky_ = showsSavedSky_ || word == "saved";
    } else if (flag != flags.end()) {
        switches_.push_back(flag->apply);
    } else if (word == "plain") {
        switches_.push_back([](Look& look) { look.options.specialFog = false; });
    } else if (word == "classic") {
        switches_.push_back([](Look& look) { look.switches.perPixel = false; });
    } else if (word.starts_with(qualityPrefix)) {
        quality_ = parseQuality(word);
        if (quality_ == qualitySettings.low) return "lowest quality";
        if (quality_ == qualitySettings.high) return "full quality";
    } else if (fog::findModelKind(word) != nullptr) {
        model_ = word;
    } else if (word.find('=') != std::string::npos) {
        const formats::FieldEdit& edit = edits_.emplace_back(parseEdit(word));
        // The side's own model must win over `--fog-model`, as it does when it is named by a bare word.
        if (base::equalsNoCase(edit.name, "fogModel"))
            model_ = scene::readAtmosphere(scene::withEdits({}, edits_)).model;
    } else {
        refuseWord(word);
    }
    return word;
}

Look ComparisonSide::applyTo(Look look) const {
    for (const auto apply : switches_) apply(look);
    if (quality_) look.options.visibility = *quality_;
    if (model_) look.model = model_;
    return look;
}

Comparison Comparison::parse(const std::string& text) {
    if (text.empty()) return parse("plain,special-fog");
    const size_t comma = text.find(',');
    if (comma == std::string::npos) return {{}, ComparisonSide(text)};
    return {ComparisonSide(text.substr(0, comma)), ComparisonSide(text.substr(comma + 1))};
}

}  // namespace app
