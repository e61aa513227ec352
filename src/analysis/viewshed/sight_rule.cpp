#include "analysis/viewshed/sight_rule.h"

namespace analysis {

SightRule SightRule::atQuality(float quality) const {
    SightRule rule = *this;
    rule.atmosphere.options.visibility = quality;
    return rule;
}

const char* nameOf(Verdict verdict) {
    constexpr std::array<const char*, verdictCount> names{"out of range", "behind terrain or walls", "hidden by fog",
                                                          "seen only from the air", "seen on foot"};
    return names[static_cast<size_t>(verdict)];
}

bool isBlocked(const scene::RayCaster& rays, glm::vec3 from, glm::vec3 to) {
    const float distance = glm::distance(from, to);
    // The ray stops short at both ends, by a margin that grows as rounding does.
    const float margin = 0.01f + 1e-4f * distance;
    if (distance <= 2.0f * margin) return false;
    const glm::vec3 along = (to - from) / distance;
    return rays.hitsAny({from + along * margin, along}, distance - 2.0f * margin, scene::Obstacles::Sight);
}

FogJudge::FogJudge(const SightRule& rule, const fog::CellSet& cells) : rule_(rule), cells_(cells) {
    const fog::Atmosphere& atmosphere = rule.atmosphere;
    if (atmosphere.model == "tribes") tribes_.emplace(atmosphere.sky, atmosphere.options, fog::Viewpoint());
}

Sighting FogJudge::judge(glm::vec3 eye, const Target& target) {
    const glm::vec3 offset = target.position - eye;
    const float distance = glm::length(offset);
    if (!(distance < rule_.range())) return {Verdict::OutOfRange, distance};

    fog::Sample sample;
    bool isDropped = false;
    if (tribes_) {
        tribes_->moveTo({eye.z});
        sample = tribes_->sample(distance, offset.z);
        const base::Box& box = target.bounds;
        isDropped = rule_.dropsObjects && rule_.limit < 1.0f && sample.amount <= rule_.limit && !box.empty() &&
                    !tribes_->engineKeepsBox(box.distanceTo(eye), box.min.z, box.max.z);
    } else {
        // The eye looks at the target, so the view depth is the distance.
        sample = fog::makeModel(rule_.atmosphere, {eye.z})->sample({distance, offset.z, distance});
    }
    if (!cells_.cells().empty()) sample = fog::over(cells_.along(eye, target.position, rule_.blend), sample);
    const float amount = std::min(sample.amount, 1.0f);
    return {isDropped || amount > rule_.limit ? Verdict::Fogged : Verdict::Seen, distance, amount};
}

Sighting judgeSight(const scene::RayCaster& rays, const SightRule& rule, glm::vec3 eye, const Target& target) {
    Sighting sighting = FogJudge(rule, rays.scene().cells).judge(eye, target);
    if (sighting.verdict != Verdict::OutOfRange && isBlocked(rays, eye, target.aim()))
        sighting.verdict = Verdict::Blocked;
    return sighting;
}

}  // namespace analysis
