#include "analysis/check/sky_faults.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "analysis/check/field_values.h"
#include "base/text.h"
#include "fog/tribes_fog.h"
#include "formats/script/values.h"

namespace analysis {
namespace {

using base::Severity;
using scene::numbered;

std::string textOf(const fog::Volume& volume) { return scene::volumeEdit(0, volume).value; }

class Inspection {
public:
    Inspection(const formats::Object& object, formats::Engine engine)
        : object_(object),
          atmosphere_(scene::readAtmosphere(object)),
          fog_(atmosphere_.sky),
          forTorque_(engine == formats::Engine::Torque),
          drawsBans_(!forTorque_ || scene::readSkyBox(object).drawBans) {}

    std::vector<Finding> run() && {
        checkFields();
        checkDistances();
        checkHighDistances();
        checkColor();
        for (size_t i = 0; i < fog::maxVolumes; ++i) checkVolume(i);
        checkWhatTheGameIgnores();
        return std::move(faults_);
    }

private:
    void add(const std::string& field, Severity severity, std::string code, std::string message,
             std::vector<Remedy> remedies = {}) {
        faults_.push_back({{"", object_.lineOf(field), severity, std::move(code), std::move(message)},
                           base::lowerCase(field),
                           std::move(remedies)});
    }

    void checkFields() {
        std::set<std::string> seen;
        // From the end, since the last of a name is the one that counts.
        for (size_t i = object_.fields.size(); i-- > 0;) {
            const formats::Field& field = object_.fields[i];
            constexpr size_t maxFields = 1000;
            if (!seen.insert(base::lowerCase(field.name)).second || seen.size() > maxFields) continue;
            if (const std::optional<base::Diagnostic> wrong = checkField(field)) {
                std::vector<Remedy> remedies;
                for (const std::string& value : likelyValues(field)) {
                    remedies.push_back({value.empty() ? "Go back to the default of " + field.name
                                                      : fmt::format("Write {} as {}", field.name, value),
                                        {{field.name, value, /*removes=*/value.empty()}}});
                }
                add(field.name, Severity::Warning, wrong->code, wrong->message, remedies);
            }
            const std::optional<std::string> meant = fogFieldLike(field.name);
            if (meant && !base::trimmed(field.value).empty()) addNearMiss(field, *meant);
        }
        for (const formats::Field& field : object_.computed) {
            const scene::SkyField* known = scene::findSkyField(field.name);
            if (known == nullptr || !known->affectsFog || object_.findComputed(field.name) != &field) continue;
            add(field.name, Severity::Warning, "computed-value",
                fmt::format("{} is `{}`, which only running the script would tell, so fogdemo shows \"{}\" instead. "
                            "Give the value with --set, or write it as a constant.",
                            field.name, field.value, scene::valueInForce(object_, field.name)));
        }
    }

    void addNearMiss(const formats::Field& field, const std::string& meant) {
        const std::string name = base::lowerCase(field.name);
        const size_t digits = name.find_first_of("0123456789");
        const bool misnumbered = digits != std::string::npos &&
                                 base::lowerCase(meant).starts_with(name.substr(0, digits)) &&
                                 meant.size() == digits + 1;
        const formats::FieldEdit removal{field.name, "", /*removes=*/true};
        const Remedy deleted{fmt::format("Delete {}, and leave the fog as it is", field.name), {removal}};
        const Remedy moved{fmt::format("Move the value to {}", meant), {{meant, field.value}, removal}};
        add(field.name, Severity::Warning, "unknown-field",
            fmt::format("{} is no field of a Sky, so the game ignores its \"{}\"; {}.", field.name, field.value,
                        misnumbered ? "volumes are numbered 1 to 3" : meant + " is one"),
            misnumbered ? std::vector<Remedy>{deleted}
            : object_.find(meant) == nullptr && !checkField({meant, field.value})
                ? std::vector<Remedy>{moved}
                : std::vector<Remedy>{deleted, moved});
    }

    void checkDistances() {
        const float visible = fog_.visibleDistance;
        const float clear = fog_.fogDistance;
        const auto edit = [](const char* field, float value) {
            return formats::FieldEdit{field, fmt::format("{:g}", value)};
        };
        const auto seeAsFarAs = [&](float metres) {
            return Remedy{fmt::format("Let players see {:g} m far", metres), {edit("visibleDistance", metres)}};
        };
        // The bans' upper ring is at least 60 m high, which this just leaves room for.
        constexpr float minDistanceForBans = 109.4f;
        constexpr float roomy = 110.0f;
        if (visible <= 0.0f) {
            const float usable = -visible > std::max(clear, roomy) && -visible < 1e4f
                                     ? -visible
                                     : std::clamp(2.0f * clear, 250.0f, 1e4f);
            return add("visibleDistance", Severity::Warning, "bad-distance",
                       fmt::format("visibleDistance is {}, so the game draws nothing at all.", visible),
                       {seeAsFarAs(usable)});
        }
        if (visible < minDistanceForBans && drawsBans_) {
            add("visibleDistance", Severity::Warning, "bans-vanish",
                fmt::format("visibleDistance ({}) is below {}, so the game loses the fog over its sky; fogdemo goes on "
                            "drawing it.",
                            visible, minDistanceForBans),
                {seeAsFarAs(roomy)});
        } else if (visible < 2.0f * minDistanceForBans && drawsBans_) {
            add("visibleDistance", Severity::Note, "bans-vanish",
                fmt::format("a player whose quality setting is below {:.2f} loses the fog over the sky. A "
                            "visibleDistance of 219 or more keeps it for all.",
                            minDistanceForBans / visible));
        }
        if (clear > visible) {
            const float nearer = std::floor(0.8f * visible);
            add("fogDistance", Severity::Warning, "no-haze",
                fmt::format("fogDistance ({}) is beyond visibleDistance ({}), so the game cuts the world off without "
                            "fading it.",
                            clear, visible),
                {{fmt::format("Start the haze nearer, at {:g} m", nearer), {edit("fogDistance", nearer)}},
                 {fmt::format("Swap the two distances, so that players see {:g} m far", clear),
                  {edit("fogDistance", visible), edit("visibleDistance", clear)}}});
        } else if (clear == visible) {
            add("fogDistance", Severity::Note, "no-haze",
                fmt::format("fogDistance equals visibleDistance ({}), so the game cuts the world off without fading "
                            "it. Lower fogDistance unless you mean that.",
                            visible));
        }
    }

    void checkHighDistances() {
        for (const std::string plain : {"visibleDistance", "fogDistance"}) {
            const std::string high = scene::distanceFieldInForce(object_, plain, scene::Distances::High);
            if (forTorque_ || high == plain) continue;
            add(high, Severity::Note, "high-distance",
                fmt::format("{} is {:g}, so a host with High Visibility on probably ignores {} ({}). Change both "
                            "together; --high shows what that host's players see.",
                            high, object_.number(high, 0.0f), plain, scene::valueInForce(object_, plain)));
        }
    }

    void checkColor() {
        const glm::vec3 color = fog_.fogColor;
        if (color == glm::clamp(color, 0.0f, 1.0f)) return;
        const bool bytes = std::max({color.r, color.g, color.b}) > 2.0f;
        const glm::vec3 meant = glm::clamp(bytes ? color / 255.0f : color, 0.0f, 1.0f);
        const glm::vec3 shown = fog::TribesFog(fog_, {}, {}).groundColor();
        const float alpha = formats::toColor(object_.text("fogColor")).a;
        add("fogColor", Severity::Warning, "color-range",
            fmt::format("fogColor is \"{}\", but its channels run from 0 to 1. The game shows {:.3g} {:.3g} {:.3g} on "
                        "the ground and the sky, and may show another colour on buildings and shapes.",
                        object_.text("fogColor"), shown.r, shown.g, shown.b),
            {{bytes ? "Convert the colour from the scale of 0 to 255" : "Keep each channel within 0 to 1",
              {{"fogColor", fmt::format("{:.4g} {:.4g} {:.4g} {:g}", meant.r, meant.g, meant.b,
                                        alpha >= 0.0f && alpha <= 1.0f ? alpha : 1.0f)}}}});
    }

    /// Lists just those volumes, in that order, each with its colour and storm flag.
    [[nodiscard]] Fix listing(const std::vector<size_t>& volumes) const {
        Fix fix;
        for (size_t slot = 0; slot < fog::maxVolumes; ++slot) {
            if (slot >= volumes.size()) {
                if (!fog_.volumes[slot].endsList()) fix.push_back({numbered("fogVolume", slot), "0 0 0"});
                continue;
            }
            for (const char* family : {"fogVolume", "fogVolumeColor", "fogStorm"}) {
                const std::string value = scene::valueInForce(object_, numbered(family, volumes[slot]));
                if (value != scene::valueInForce(object_, numbered(family, slot)))
                    fix.push_back({numbered(family, slot), value});
            }
        }
        return fix;
    }

    [[nodiscard]] std::vector<size_t> volumesInUse() const {
        std::vector<size_t> volumes(fog_.volumesInUse().size());
        std::iota(volumes.begin(), volumes.end(), size_t{0});
        return volumes;
    }

    [[nodiscard]] Remedy without(size_t index) const {
        std::vector<size_t> volumes = volumesInUse();
        std::erase(volumes, index);
        return {fmt::format("Delete {}{}", numbered("fogVolume", index),
                            index < volumes.size() ? ", and renumber the volumes after it" : ""),
                listing(volumes)};
    }

    [[nodiscard]] std::vector<Remedy> remediesForInverted(size_t index) const {
        const fog::Volume& volume = fog_.volumes[index];
        const auto swapped = [&](const char* words, base::Interval heights) {
            return Remedy{
                fmt::format("{}, for fog from {:g} m up to {:g} m", words, heights.low, heights.high),
                {{numbered("fogVolume", index), textOf({volume.visibleDistance, heights.low, heights.high})}}};
        };
        base::Interval heights{volume.maxHeight, volume.minHeight};
        std::vector<Remedy> remedies{swapped("Swap floor and ceiling", heights), without(index)};
        // A plain swap often runs into a neighbour, and the mapper would then be left with deleting the volume.
        if (index > 0) heights.low = std::max(heights.low, fog_.volumes[index - 1].maxHeight);
        if (index + 1 < fog_.volumesInUse().size())
            heights.high = std::min(heights.high, fog_.volumes[index + 1].minHeight);
        if (heights.low < heights.high)
            remedies.push_back(swapped("Swap floor and ceiling, and keep clear of the other volumes", heights));
        return remedies;
    }

    void checkOverlap(size_t index) {
        const fog::Volume& volume = fog_.volumes[index];
        const fog::Volume& below = fog_.volumes[index - 1];
        if (volume.minHeight >= below.maxHeight) return;
        std::vector<Remedy> remedies;
        const std::string name = numbered("fogVolume", index);
        const std::string nameBelow = numbered("fogVolume", index - 1);
        if (volume.maxHeight > below.maxHeight) {
            remedies.push_back({fmt::format("Raise the floor of {} to {:g} m", name, below.maxHeight),
                                {{name, textOf({volume.visibleDistance, below.maxHeight, volume.maxHeight})}}});
        }
        if (volume.minHeight > below.minHeight) {
            remedies.push_back({fmt::format("Lower the ceiling of {} to {:g} m", nameBelow, volume.minHeight),
                                {{nameBelow, textOf({below.visibleDistance, below.minHeight, volume.minHeight})}}});
        }
        std::vector<size_t> sorted = volumesInUse();
        std::ranges::stable_sort(sorted, {}, [&](size_t i) { return fog_.volumes[i].minHeight; });
        remedies.insert(
            remedies.end(),
            {{"Put the volumes in order, the lowest first", listing(sorted)}, without(index), without(index - 1)});
        add(name, Severity::Warning, "volume-overlap",
            fmt::format("{} starts at {}, below the top of {} ({}), so the game shows other fog from above than from "
                        "below. Volumes belong lowest first, each above the last.",
                        name, volume.minHeight, nameBelow, below.maxHeight),
            remedies);
    }

    void checkVolume(size_t index) {
        const fog::Volume& volume = fog_.volumes[index];
        const std::string name = numbered("fogVolume", index);
        std::vector<size_t> used = volumesInUse();
        if (volume.endsList()) return;
        if (index >= used.size()) {
            const std::string stop = numbered("fogVolume", used.size());
            used.push_back(index);
            return add(name, Severity::Warning, "volume-ignored",
                       fmt::format("{} (\"{}\") never shows: the game stops at {}, which is unused.", name,
                                   textOf(volume), stop),
                       {{"Delete " + name, {{name, "0 0 0"}}},
                        {fmt::format("Make it {}, so that it shows", stop), listing(used)}});
        }
        if (volume.visibleDistance < 0.0f) {
            add(name, Severity::Warning, "bad-distance",
                fmt::format("{} has a visibility of {}, so the game takes fog away there; only -1 and 0 mean unused.",
                            name, volume.visibleDistance),
                {{fmt::format("Drop the minus sign, for a visibility of {:g} m", -volume.visibleDistance),
                  {{name, textOf({-volume.visibleDistance, volume.minHeight, volume.maxHeight})}}},
                 without(index)});
        }
        if (volume.minHeight > volume.maxHeight) {
            add(name, Severity::Warning, "volume-inverted",
                fmt::format(
                    "{} has its floor ({}) above its ceiling ({}), so the game shows no fog there, or takes fog away.",
                    name, volume.minHeight, volume.maxHeight),
                remediesForInverted(index));
        }
        if (index > 0) checkOverlap(index);
        if (volume.hasByteColor()) {
            const std::string color = numbered("fogVolumeColor", index);
            const glm::vec3 unit = volume.unitColor();
            if (object_.find(color) == nullptr) return;
            add(color, Severity::Note, "color-scale",
                fmt::format("{} is on the 0-255 scale, which the engine's specialFog would garble; plain fog ignores "
                            "it. Write \"{:.3g} {:.3g} {:.3g} 1\".",
                            color, unit.r, unit.g, unit.b));
        }
    }

    void checkWhatTheGameIgnores() {
        if (atmosphere_.model != fog::Atmosphere().model) {
            add("fogModel", Severity::Note, "not-in-game",
                fmt::format("fogModel is {}, which changes fogdemo's picture but not the game's. --fog-model tribes "
                            "shows the game's.",
                            atmosphere_.model));
        }
        for (const scene::SkyField& field : scene::skyFields()) {
            if (forTorque_ || !field.isTorqueOnly || !object_.flag(field.name, false)) continue;
            add(field.name, Severity::Note, "not-in-game",
                fmt::format("{0} exists only in Torque, so it changes fogdemo's picture but not that of Tribes 2. "
                            "--set {0}=0 shows the game's.",
                            field.name));
        }
    }

    const formats::Object& object_;
    fog::Atmosphere atmosphere_;
    const fog::Sky& fog_;
    bool forTorque_;
    bool drawsBans_;
    std::vector<Finding> faults_;
};

}  // namespace

std::vector<Finding> faultsOf(const formats::Object& sky, formats::Engine engine) {
    return Inspection(sky, engine).run();
}

bool hasNewWarning(const std::vector<Finding>& before, const std::vector<Finding>& after) {
    std::map<std::string, int> gained;
    for (const Finding& fault : before) gained[fault.code] -= fault.severity == Severity::Warning ? 1 : 0;
    for (const Finding& fault : after) gained[fault.code] += fault.severity == Severity::Warning ? 1 : 0;
    return std::ranges::any_of(gained, [](const auto& entry) { return entry.second > 0; });
}

}  // namespace analysis
