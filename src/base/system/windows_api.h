// Private to the Windows side: its headers, its text and its handles.
#pragma once

#define WIN32_LEAN_AND_MEAN
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>

namespace base::system {

[[nodiscard]] std::wstring widen(std::string_view text);
[[nodiscard]] std::string narrow(std::wstring_view text);

/// In the form that is not held to 260 characters.
[[nodiscard]] std::wstring longPath(const std::filesystem::path& path);

/// With a message in UTF-8.
[[nodiscard]] std::error_code errorOf(DWORD code);

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

/// Null, with the cause in GetLastError, on failure. It keeps no other program from using the file.
[[nodiscard]] Handle openHandle(const std::filesystem::path& path, DWORD access, DWORD creation = OPEN_EXISTING,
                                DWORD flags = FILE_ATTRIBUTE_NORMAL);

/// The text of a call that fills a buffer, and returns the length that it wrote or needs. Empty on failure.
template <typename Fill>
[[nodiscard]] std::wstring textFrom(const Fill& fill) {
    std::wstring text(MAX_PATH, L'\0');
    for (;;) {
        const DWORD length = fill(text.data(), static_cast<DWORD>(text.size()));
        const bool fitted = length < text.size();
        text.resize(fitted ? length : length + 1);
        if (fitted) return text;
    }
}

}  // namespace base::system
