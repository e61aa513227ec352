// One function for each command, with the options that it reads. Each returns the exit code, and throws for failure or
// wrong usage.
#pragma once

#include <chrono>

#include "analysis/solve/wishes.h"
#include "app/options/options.h"

namespace app::commands {

/// Opens the window. Where there is no display, it saves the first frame instead.
int fly(const WindowOptions& options);

struct RenderOptions {
    MissionOptions mission;
    FogOptions fog;
    PictureOptions picture;
    std::filesystem::path output;
};
int render(const RenderOptions& options);

struct ProbeOptions {
    MissionOptions mission;
    FogOptions fog;
    Location from;
    Location to;
    float limit = fog::vanishingAmount;  ///< The most fog through which a point is seen.
    bool json = false;
};
int probe(const ProbeOptions& options);

struct PlacesOptions {
    MissionOptions mission;
    bool json = false;
};
int places(const PlacesOptions& options);

/// What `sight` and `solve` share: who looks at what.
struct SightQuestion {
    std::vector<Location> targets;  ///< With none, the mission's default targets are taken.
    analysis::ObserverGrid observers;
    float limit = fog::vanishingAmount;  ///< The most fog through which a point is seen.
};

struct SightOptions {
    MissionOptions mission;
    FogOptions fog;
    SightQuestion question;
    std::filesystem::path output;  ///< If empty, no map is drawn.
    bool json = false;
};
int sight(const SightOptions& options);

struct WishOption {
    std::string text;  ///< The option and its value, as the user gave them.
    analysis::Wish::Kind kind = analysis::Wish::Kind::Reach;
    Location eye{};
    float reach = 0.0f;  ///< Metres.
};

struct SolveOptions {
    MissionOptions mission;
    FogOptions fog;
    SightQuestion question;
    std::vector<WishOption> wishes;
    bool json = false;
};
int solve(const SolveOptions& options);

struct FitOptions {
    MissionOptions mission;
    FogOptions fog;
    std::string model;
    std::optional<float> cameraZ;  ///< Replaces the starting camera's height.
    bool json = false;
};
int fit(const FitOptions& options);

struct FogTextureOptions {
    MissionOptions mission;
    FogOptions fog;
    float cameraZ = 0.0f;
    std::filesystem::path output;
};
int fogTexture(const FogTextureOptions& options);

struct InfoOptions {
    MissionOptions mission;  ///< Its name may also be that of a .ter, .dif or .dts.
    FogOptions fog;
    bool json = false;
};
int info(const InfoOptions& options);

struct ListOptions {
    GameFolders games;
    bool json = false;
};
int list(const ListOptions& options);

struct CheckOptions {
    GameFolders games;
    std::optional<formats::Engine> engine;
    std::vector<std::string> paths;
    bool allNotes = false;
    bool fix = false;
    bool json = false;
};
int check(const CheckOptions& options);

struct EditOptions {
    MissionOptions mission;
    std::filesystem::path output;  ///< If empty, a loose mission is changed in place and any other is copied.
};
int edit(const EditOptions& options);

struct BenchOptions {
    MissionOptions mission;
    FogOptions fog;
    PictureOptions picture;
    int frames = 600;
    bool still = false;
    bool inWindow = false;
    bool fullResolution = false;
    bool savings = false;
    bool json = false;
    /// The time to load a mission is counted from here, before the command line is parsed.
    std::chrono::steady_clock::time_point started = std::chrono::steady_clock::now();
};
int bench(const BenchOptions& options);

}  // namespace app::commands
