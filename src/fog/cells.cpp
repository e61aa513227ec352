#include "fog/cells.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/glm.hpp>

namespace fog {
namespace {

/// Metres: faces this close count as shared, since missions give six digits.
constexpr float touchGap = 0.01f;

/// The cell's shadow on a unit axis.
glm::vec2 extentAlong(const Cell& cell, glm::vec3 axis) {
    glm::vec2 extent(glm::dot(glm::vec3(cell.toWorld[3]), axis));
    for (int edge = 0; edge < 3; ++edge) {
        const float length = glm::dot(glm::vec3(cell.toWorld[edge]), axis);
        extent += glm::vec2(std::min(length, 0.0f), std::max(length, 0.0f));
    }
    return extent;
}

/// Calls `visit` with each axis on which two boxes can be told apart.
template <typename Visit>
void forEachAxis(const Cell& a, const Cell& b, const Visit& visit) {
    for (int i = 0; i < 3; ++i) {
        const glm::vec3 edge = glm::normalize(glm::vec3(a.toWorld[i]));
        visit(edge);
        visit(glm::normalize(glm::vec3(b.toWorld[i])));
        for (int j = 0; j < 3; ++j) {
            const glm::vec3 across = glm::cross(edge, glm::normalize(glm::vec3(b.toWorld[j])));
            if (glm::length(across) > 1e-2f) visit(glm::normalize(across));
        }
    }
}

bool touch(const Cell& a, const Cell& b) {
    bool apart = false;
    forEachAxis(a, b, [&](glm::vec3 axis) {
        const glm::vec2 first = extentAlong(a, axis);
        const glm::vec2 second = extentAlong(b, axis);
        apart = apart || first.y + touchGap < second.x || second.y + touchGap < first.x;
    });
    return !apart;
}

/// A ray can pass from `a` into `b` only if the eye is on `a`'s side of every plane between them.
bool canHide(const Cell& a, const Cell& b, glm::vec3 eye) {
    bool separated = false;
    bool possible = true;
    forEachAxis(a, b, [&](glm::vec3 unsignedAxis) {
        for (const glm::vec3 axis : {unsignedAxis, -unsignedAxis}) {
            const float wall = extentAlong(a, axis).y;
            if (wall > extentAlong(b, axis).x + touchGap) continue;
            separated = true;
            possible = possible && glm::dot(eye, axis) < wall;
        }
    });
    return separated && possible;
}

/// The part of a ray inside one cell, as shares of its length. It has no default values, since filling in a
/// StretchList's unused places would slow down every ray.
struct Stretch {
    float enter;
    float leave;
    const CellSet::Placed* cell;
};

/// A frame asks about every vertex, so the few stretches of a usual ray stay off the heap.
class StretchList {
public:
    void add(const Stretch& stretch) {
        if (count_ < few_.size()) {
            few_[count_++] = stretch;
            return;
        }
        if (many_.empty()) many_.assign(few_.begin(), few_.end());
        many_.push_back(stretch);
    }
    [[nodiscard]] std::span<Stretch> all() { return many_.empty() ? std::span(few_.data(), count_) : std::span(many_); }

private:
    std::array<Stretch, 8> few_;
    size_t count_ = 0;
    std::vector<Stretch> many_;
};

Stretch stretchIn(const CellSet::Placed& cell, glm::vec3 from, glm::vec3 to) {
    const glm::vec3 origin(cell.toUnit * glm::vec4(from, 1.0f));
    const glm::vec3 travel(cell.toUnit * glm::vec4(to - from, 0.0f));
    Stretch stretch{.enter = 0.0f, .leave = 1.0f, .cell = &cell};
    for (int axis = 0; axis < 3; ++axis) {
        // A ray along a shared face then belongs to just one of the two cells.
        const float step = std::abs(travel[axis]) < 1e-9f ? 1e-9f : travel[axis];
        const float low = -origin[axis] / step;
        const float high = (1.0f - origin[axis]) / step;
        stretch.enter = std::max(stretch.enter, std::min(low, high));
        stretch.leave = std::min(stretch.leave, std::max(low, high));
    }
    return stretch;
}

}  // namespace

Sample over(const Sample& nearer, const Sample& farther) {
    if (nearer.amount <= 0.0f) return farther;
    const float shows = farther.amount * (1.0f - nearer.amount);
    const float amount = nearer.amount + shows;
    return {(nearer.color * nearer.amount + farther.color * shows) / amount, std::min(amount, 1.0f)};
}

CellSet::CellSet(std::span<const Cell> cells) {
    for (const Cell& cell : cells) {
        const float volume = std::abs(glm::determinant(cell.toWorld));
        if (!(cell.density > 0.0f && volume > 1e-9f && std::isfinite(volume))) continue;
        Placed placed{cell, glm::inverse(cell.toWorld), {}, {}, cells_.size()};
        placed.color = glm::clamp(cell.color, 0.0f, 1.0f);
        for (int axis = 0; axis < 3; ++axis) {
            const glm::vec2 extent = extentAlong(cell, glm::mat3(1.0f)[axis]);
            placed.min[axis] = extent.x;
            placed.max[axis] = extent.y;
        }
        for (const Placed& other : cells_) {
            const bool alike = other.density == placed.density && other.color == placed.color;
            if (!alike || other.room == placed.room || !touch(other, placed)) continue;
            const size_t joined = other.room;
            for (Placed& member : cells_) member.room = member.room == joined ? placed.room : member.room;
        }
        cells_.push_back(placed);
    }
}

Sample CellSet::along(glm::vec3 from, glm::vec3 to, CellBlend blend) const {
    StretchList found;
    const glm::vec3 low = glm::min(from, to);
    const glm::vec3 high = glm::max(from, to);
    for (const Placed& cell : cells_) {
        if (glm::any(glm::lessThan(high, cell.min)) || glm::any(glm::greaterThan(low, cell.max))) continue;
        const Stretch stretch = stretchIn(cell, from, to);
        if (stretch.leave > stretch.enter) found.add(stretch);
    }
    const std::span<Stretch> stretches = found.all();
    std::ranges::sort(stretches, {}, &Stretch::enter);

    const float length = glm::distance(from, to);
    Sample result;
    float inside = 0.0f;
    for (size_t i = 0; i < stretches.size(); ++i) {
        const Placed& cell = *stretches[i].cell;
        inside += (stretches[i].leave - stretches[i].enter) * length;
        if (blend == CellBlend::Rooms && i + 1 < stretches.size() && stretches[i + 1].cell->room == cell.room) continue;
        result = over(result, {cell.color, std::min(cell.density * inside, 1.0f)});
        inside = 0.0f;
    }
    return result;
}

std::vector<size_t> CellSet::inRayOrder(std::vector<size_t> indices, glm::vec3 eye) const {
    std::ranges::sort(indices, {}, [&](size_t index) {
        return glm::distance(eye, glm::clamp(eye, cells_[index].min, cells_[index].max));
    });
    // Nearest first is nearly right. Take the nearest that no other hides; if all are hidden, the nearest.
    for (auto next = indices.begin(); next != indices.end(); ++next) {
        const auto unhidden = std::find_if(next, indices.end(), [&](size_t candidate) {
            return std::none_of(next, indices.end(), [&](size_t other) {
                return other != candidate && canHide(cells_[other], cells_[candidate], eye);
            });
        });
        if (unhidden != indices.end()) std::rotate(next, unhidden, unhidden + 1);
    }
    return indices;
}

}  // namespace fog
