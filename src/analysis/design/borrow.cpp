#include "analysis/design/borrow.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "analysis/design/borrowed_sky.h"
#include "base/limits.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace analysis {
namespace {

std::optional<GroundHeights> groundOf(const scene::MissionText& text) {
    const std::optional<scene::Terrain> terrain = scene::loadTerrainShape(text);
    return terrain ? std::optional(GroundHeights(*terrain, text.mission)) : std::nullopt;
}

void requireLendable(const formats::Mission& lender) {
    if (const std::optional<base::Diagnostic>& damage = lender.damage)
        throw base::InputError(damage->file, "is damaged, so nothing is borrowed from it: " + damage->message,
                               damage->line);
    if (lender.sky() == nullptr) throw base::InputError(lender.file, "has no Sky, so there is no fog to borrow");
    const float distance = scene::readAtmosphere(*lender.sky()).sky.visibleDistance;
    if (distance <= base::limits::viewDistance) return;
    throw base::InputError(lender.file,
                           fmt::format("has a visibleDistance of {} m, past the limit of {} m, so nothing is borrowed",
                                       distance, base::limits::viewDistance),
                           lender.sky()->lineOf("visibleDistance"));
}

}  // namespace

std::string borrowedValue(const formats::Object& sky, const scene::SkyField& field) {
    using enum scene::SkyFieldType;
    std::string value = scene::valueInForce(sky, field.name);
    if (field.type == Flag) return formats::toBool(value) ? "1" : "0";
    if (field.type == Volume && fog::Volume{formats::toFloat(value)}.endsList()) return field.defaultValue;
    if (field.name.starts_with("high_") && !(formats::toFloat(value) > 0.0f)) return "-1";
    return field.type == Number && base::trimmed(value).empty() ? "0" : value;
}

Fix Loan::editsTo(formats::Object sky) const {
    Fix edits;
    for (const formats::FieldEdit& edit : values) {
        const bool isComputed = sky.findComputed(edit.foldedName()) != nullptr;
        if (!isComputed && borrowedValue(sky, *scene::findSkyField(edit.name)) == edit.value) continue;
        edits.push_back(edit);
        // A later field may fall back on this one, as a volume's colour does on the fog's.
        sky = scene::withEdits(std::move(sky), {&edit, 1});
    }
    return edits;
}

Borrower::Borrower(scene::MissionText text) : text_(std::move(text)), ground_(groundOf(text_)) {}

formats::Object Borrower::withMovedVolumes(const scene::MissionText& lender,
                                           std::vector<base::Diagnostic>& notes) const {
    const formats::Object& sky = *lender.mission.sky();
    auto volumes = scene::readAtmosphere(sky).sky.volumes;
    if (std::ranges::all_of(volumes, &fog::Volume::endsList)) return sky;
    const std::optional<GroundHeights> lendersGround = ground_ ? groundOf(lender) : std::nullopt;
    if (!ground_ || !lendersGround) {
        notes.push_back({lender.mission.file, 0, base::Severity::Note, "",
                         fmt::format("its fog volumes keep their heights, because the terrain of {} was not found. "
                                     "They may lie too high or too low on this map.",
                                     (ground_ ? lender : text_).source.name())});
        return sky;
    }
    if (lendersGround == ground_) return sky;

    const auto moved = [&](float height) {
        constexpr double centimetresPerMetre = 100.0;
        // Adding 0 turns a negative zero into a plain one.
        return static_cast<float>(std::round(lendersGround->mapTo(*ground_, height) * centimetresPerMetre) /
                                  centimetresPerMetre) +
               0.0f;
    };
    Fix edits;
    for (size_t i = 0; i < volumes.size(); ++i) {
        const fog::Volume& volume = volumes[i];
        if (volume.endsList()) continue;
        edits.push_back(
            scene::volumeEdit(i, {volume.visibleDistance, moved(volume.minHeight), moved(volume.maxHeight)}));
    }
    return scene::withEdits(sky, edits);
}

Loan Borrower::borrowFrom(const scene::MissionText& lender, const BorrowOptions& options) const {
    requireLendable(lender.mission);
    Loan loan;
    formats::Object sky = options.keepsHeights ? *lender.mission.sky() : withMovedVolumes(lender, loan.notes);
    if (options.part == Borrowed::Sky) {
        BorrowedSky borrowed = borrowSky(lender, text_, options.maxImageSide);
        sky.fields.push_back({"materialList", borrowed.materialList});
        loan.skyImages = std::move(borrowed.images);
        // These matter more than a note on the heights, so they come first.
        loan.notes.insert(loan.notes.begin(), borrowed.notes.begin(), borrowed.notes.end());
    }

    for (const scene::SkyField& field : scene::skyFields()) {
        if (field.part == scene::SkyPart::Other || (field.part == scene::SkyPart::Box && options.part != Borrowed::Sky))
            continue;
        // Tribes 2 ignores Torque's fields, so there they would only make our picture differ from the game's.
        const bool isIgnored = field.isTorqueOnly && text_.mission.engine != formats::Engine::Torque;
        loan.values.push_back({field.name, borrowedValue(isIgnored ? formats::Object() : sky, field)});
        if (const formats::Field* computed = lender.mission.sky()->findComputed(loan.values.back().foldedName())) {
            loan.notes.push_back({lender.mission.file, computed->line, base::Severity::Warning, "",
                                  fmt::format("{} is `{}`, which only running the script would tell, so \"{}\" is "
                                              "borrowed instead.",
                                              field.name, computed->value, loan.values.back().value)});
        }
    }
    return loan;
}

}  // namespace analysis
