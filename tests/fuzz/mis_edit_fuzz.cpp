// The input's last bytes, after a `#`, are the new value.
#include <algorithm>
#include <array>

#include "base/text.h"
#include "formats/script/mis.h"
#include "formats/script/mis_edit.h"
#include "fuzz.h"

namespace {

void checkEdit(std::string_view bytes, const formats::FieldEdit& edit) {
    const formats::Mission before = formats::readMission(bytes, "input");
    std::string edited;
    try {
        edited = editSky(bytes, "input", std::array{edit});
    } catch (const base::InputError&) {
        const bool sound = before.sky() != nullptr && before.diagnostics.empty();
        fuzz::require(!sound || edit.value.find('\0') != std::string::npos, "a sound mission takes any text");
        throw;
    }
    const formats::Mission after = formats::readMission(edited, "input");
    const formats::Field* field = after.sky()->find(edit.name);
    fuzz::require(field != nullptr && field->value == edit.value, "the value reads back");
    fuzz::require(editSky(edited, "input", std::array{edit}) == edited, "the same edit again changes nothing");
    if (std::ranges::count(before.diagnostics, "syntax", &base::Diagnostic::code) > 0) return;
    fuzz::require(after.diagnostics.size() == before.diagnostics.size(), "an edit adds no syntax error");
    fuzz::require(after.objects.size() == before.objects.size(), "an edit keeps every object");

    const std::string removed = editSky(edited, "input", std::array{formats::FieldEdit{edit.name, "0", true}});
    const formats::Mission last = formats::readMission(removed, "input");
    fuzz::require(last.diagnostics.size() <= before.diagnostics.size(), "a removal adds no syntax error");
    fuzz::require(last.objects.size() == before.objects.size(), "a removal keeps every object");
    const formats::Field* left = last.sky()->find(edit.name);
    fuzz::require(left == nullptr || left->value == "0", "a removed field is gone, or overridden if it is inherited");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    return fuzz::run(data, size, [](std::string_view input) {
        const size_t split = std::min(input.rfind('#'), input.size());
        const std::string value = base::toUtf8(input.substr(std::min(split + 1, input.size())));
        for (const char* name : {"visibleDistance", "fogVolume1"}) checkEdit(input.substr(0, split), {name, value});
    });
}
