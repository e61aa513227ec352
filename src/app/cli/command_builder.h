// Declares the options of one command to CLI11.
#pragma once

#include <CLI/CLI.hpp>
#include <functional>

#include "app/cli/values.h"

namespace app::cli {

/// The options that may stand before a command's name as well as after it. They are therefore parsed into one place,
/// and a command is given those groups that its own struct has.
struct SharedOptions {
    MissionOptions mission;
    FogOptions fog;
    PictureOptions picture;
    bool fullResolution = false;
};

class CommandBuilder {
public:
    using TakeText = std::function<void(const std::string&)>;

    /// Declares `--version`, `--game` and `--engine`, which every command has.
    CommandBuilder(CLI::App& command, SharedOptions& shared);

    // Each of these declares a group of shared options.
    CommandBuilder& mission(
        const char* name = "MISSION",
        const char* help = "A .mis file, a .vl2 archive that holds one mission, or a mission's name");
    /// `--set`, and the options that borrow from another mission.
    CommandBuilder& edits();
    /// The options that change the amount of fog under any model.
    CommandBuilder& fogAmount();
    /// `edits`, `fogAmount`, the model and the switches.
    CommandBuilder& look();
    CommandBuilder& picture();

    // Each of these declares one option that several commands have.
    CommandBuilder& json(bool& target) { return flag("--json", target, "Print the result as JSON"); }
    CommandBuilder& output(std::filesystem::path& target, const char* form, const char* help, bool required);
    CommandBuilder& limit(float& target);

    CommandBuilder& flag(const char* name, bool& target, const char* help);
    /// Of several values the last one counts. `form` is the value's name in the help.
    CLI::Option* value(const char* name, const char* form, const std::string& help, const TakeText& take);
    CLI::Option* number(const char* name, const char* form, const char* help, base::Interval allowed,
                        const std::function<void(float)>& take);
    /// Every value counts.
    CLI::Option* repeatable(const char* name, const char* form, const char* help, const TakeText& take);

    [[nodiscard]] CLI::App& command() const { return command_; }

private:
    void camera();

    CLI::App& command_;
    SharedOptions& shared_;
};

}  // namespace app::cli
