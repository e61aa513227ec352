// Sky boxes. Every face is a view of one function of direction, so their edges meet.
#pragma once

#include "write/bytes.h"

namespace art {

struct SkyStyle {
    vec3 toSun = up;  ///< Or to the moon.
    vec3 fog{0.5f};   ///< The colour at eye level, which the sky melts into.
    vec3 low{0.7f};
    vec3 zenith{0.3f};
    vec3 glow{1.0f};  ///< Added around the sun.
    vec3 cloudLit{1.0f};
    vec3 cloudShade{0.5f};
    float cover = 0.5f;  ///< 0 is clear and 1 overcast.
    vec3 disc{1.0f};
    float discDegrees = 1.5f;
    bool night = false;  ///< With stars, and markings on the disc.
};

/// Adds `NAME.dml`, its six faces, the sphere map `NAME_env` and one layer of drifting cloud.
void addSky(Files& files, const std::string& name, const SkyStyle& style, uint32_t seed);

}  // namespace art
