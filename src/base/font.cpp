#include "base/font.h"

extern "C" {
extern const unsigned char fogdemoFont[];  // NOLINT(modernize-avoid-c-arrays): cmake/EmbedFile.cmake writes it in C.
extern const int fogdemoFontSize;
}

namespace base {

std::span<const unsigned char> fontFile() { return {fogdemoFont, static_cast<size_t>(fogdemoFontSize)}; }

}  // namespace base
