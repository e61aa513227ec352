#include "app/window/panel/borrow_tab.h"

#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "analysis/design/borrowed_sky.h"
#include "app/window/gui/widgets.h"
#include "app/window/session/fog_editing.h"
#include "base/text.h"

namespace app {
namespace {

constexpr int galleryColumns = 2;
constexpr float thumbnailAspect = 16.0f / 9.0f;

/// Writes a few words over the bottom right corner of a thumbnail, where they cover no sky.
void drawBadge(glm::vec2 corner, const char* words, glm::vec4 color) {
    const glm::vec2 padding(gui::em(0.3f), gui::em(0.1f));
    const glm::vec2 low = glm::round(corner - gui::toGlm(ImGui::CalcTextSize(words)) - 2.0f * padding);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(gui::toImGui(low), gui::toImGui(corner), IM_COL32(20, 22, 26, 215));
    canvas.AddText(gui::toImGui(low + padding), gui::packed(color), words);
}

bool hasNoteOnFiles(const analysis::Loan& loan) {
    return std::ranges::count(loan.notes, std::string(analysis::skyFilesCode), &base::Diagnostic::code) > 0;
}

}  // namespace

const Offer* BorrowTab::smallOfferOf(const Lender& lender) {
    constexpr int thumbnailSkySide = 128;
    analysis::BorrowOptions options = options_;
    if (options.part == analysis::Borrowed::Sky) options.maxImageSide = thumbnailSkySide;
    return gallery_.offerOf(lender, options);
}

std::optional<Action> BorrowTab::showChoices() {
    const auto choice = [&](const char* words, analysis::Borrowed part, const char* help) {
        if (ImGui::RadioButton(words, options_.part == part)) options_.part = part;
        gui::nameItem(words);
        gui::tooltip(help);
        ImGui::SameLine();
    };
    choice("The fog", analysis::Borrowed::Fog, "Borrows the distances, the fog's colour and the volumes.");
    choice("The whole sky", analysis::Borrowed::Sky,
           "Borrows the fog, and also the sky's images, its solid colour, its clouds and its wind.");
    gui::checkbox("Keep heights", options_.keepsHeights,
                  "Copies the volumes' heights as they are. Otherwise they move, so that as much of this map's ground "
                  "lies in each volume as on the other map.");
    ImGui::SetNextItemWidth(-gui::em(5.8f));
    const std::string hint = "Search " + base::counted(gallery_.lenders().size(), "mission");
    scrollsToTop_ |= ImGui::InputTextWithHint("##search", hint.c_str(), &search_);
    gui::nameItem("search");
    ImGui::SameLine();
    const bool adds = gui::button("Add a file", "Adds a mission or a map pack from another folder to these.");
    return adds ? std::optional(Action::AddLender) : std::nullopt;
}

void BorrowTab::showTile(MissionSession& session, const Lender& lender, glm::vec2 size) {
    const glm::vec2 corner = gui::toGlm(ImGui::GetCursorScreenPos());
    // The tiles touch, so that the preview does not flicker as the pointer passes from one to the next.
    if (ImGui::InvisibleButton("tile", gui::toImGui(size))) clicked_ = lender;
    const bool isPointedAt = ImGui::IsItemHovered();
    if (isPointedAt) pointedAt_ = lender;

    const Offer* offer = smallOfferOf(lender);
    const analysis::Loan* loan = offer != nullptr && offer->loan ? &*offer->loan : nullptr;
    const bool hasFailed = offer != nullptr && loan == nullptr;
    const bool isInUse = loan != nullptr && loan->editsTo(session.document.sky()).empty();
    const GLuint texture = hasFailed ? 0 : thumbnails_.textureOf(session, lender, loan);
    if (texture != 0 || hasFailed) gui::nameItem("thumbnail of " + lender.name);

    const float margin = std::round(gui::em(0.2f));
    const glm::vec2 low = corner + margin;
    const glm::vec2 high = corner + size - margin - glm::vec2(0.0f, ImGui::GetTextLineHeightWithSpacing());
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    if (isInUse || isPointedAt) {
        canvas.AddRectFilled(gui::toImGui(corner), gui::toImGui(corner + size),
                             ImGui::GetColorU32(isInUse ? ImGuiCol_HeaderActive : ImGuiCol_ButtonHovered), margin);
    }
    if (texture != 0) {
        canvas.AddImage(gui::idOf(texture), gui::toImGui(low), gui::toImGui(high), {0.0f, 1.0f}, {1.0f, 0.0f});
    } else if (loan != nullptr) {
        const glm::vec3 fogColor = scene::readAtmosphere(scene::withEdits({}, loan->values)).sky.fogColor;
        canvas.AddRectFilled(gui::toImGui(low), gui::toImGui(high), gui::packed({fogColor, 1.0f}));
    } else {
        canvas.AddRectFilled(gui::toImGui(low), gui::toImGui(high), ImGui::GetColorU32(ImGuiCol_FrameBg));
    }
    if (hasFailed) drawBadge(high, "Cannot be borrowed", gui::colorOf(base::Severity::Error));
    if (loan != nullptr && hasNoteOnFiles(*loan))
        drawBadge(high, loan->skyImages->ids.standInClouds ? "Sky not found" : "Files to ship", gui::accent);
    const ImVec4 clip(low.x, low.y, high.x, corner.y + size.y);
    canvas.AddText(nullptr, 0.0f, {low.x + margin, high.y + margin}, gui::packed(glm::vec4(1.0f)),
                   base::printable(lender.name).c_str(), nullptr, 0.0f, &clip);
}

void BorrowTab::showGrid(MissionSession& session) {
    const std::string wanted = base::lowerCase(base::trimmed(search_));
    std::vector<const Lender*> shown;
    for (const Lender& lender : gallery_.lenders()) {
        if (base::lowerCase(lender.name).find(wanted) != std::string::npos) shown.push_back(&lender);
    }
    if (std::exchange(scrollsToTop_, false)) ImGui::SetScrollY(0.0f);
    if (shown.empty())
        gui::wrapped(gallery_.isListing() ? "Looking for missions..." : "No mission has that in its name.");

    const float width = std::floor(ImGui::GetContentRegionAvail().x / galleryColumns);
    const glm::vec2 tile(width, std::round(width / thumbnailAspect + ImGui::GetTextLineHeightWithSpacing()));
    // Drawing a thumbnail larger than it is shown smooths its edges.
    constexpr float maxThumbnailPixels = 512.0f;
    const float pixels = glm::clamp(2.0f * width * ImGui::GetIO().DisplayFramebufferScale.x, 16.0f, maxThumbnailPixels);
    thumbnails_.beginFrame(session, {pixels, pixels / thumbnailAspect});

    ImGuiListClipper clipper;
    const auto count = static_cast<int>(shown.size());
    const float top = ImGui::GetCursorPosY();
    clipper.Begin((count + galleryColumns - 1) / galleryColumns, tile.y);
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart * galleryColumns; i < std::min(clipper.DisplayEnd * galleryColumns, count);
             ++i) {
            const glm::vec2 cell(i % galleryColumns, i / galleryColumns);
            ImGui::SetCursorPos(gui::toImGui(glm::vec2(0.0f, top) + cell * tile));
            ImGui::PushID(i);
            showTile(session, *shown[i], tile);
            ImGui::PopID();
        }
    }
}

void BorrowTab::takeClicked(MissionSession& session) {
    const Offer* offer = clicked_ ? gallery_.offerOf(*clicked_, options_) : nullptr;
    if (!clicked_ || offer == nullptr) return;
    if (offer->loan) {
        takeLoan(session, *offer->loan, clicked_->name);
        taken_ = clicked_;
    } else {
        session.notify(offer->error, base::Severity::Error);
    }
    clicked_.reset();
}

void BorrowTab::showNotes() {
    const std::optional<Lender>& lender = pointedAt_ ? pointedAt_ : taken_;
    const Offer* offer = lender ? smallOfferOf(*lender) : nullptr;
    if (offer != nullptr && !offer->loan) return gui::wrapped(offer->error, gui::colorOf(base::Severity::Error));
    if (lender) gui::text(gui::shortenedToFit(lender->fullName, ImGui::GetContentRegionAvail().x));
    if (offer == nullptr || offer->loan->notes.empty())
        return gui::wrapped("Point at a picture to try it on this map. Click to keep it; Undo takes it back.");
    for (const base::Diagnostic& note : offer->loan->notes)
        gui::wrapped(base::capitalised(note.message), gui::colorOf(note.severity));
}

std::optional<Action> BorrowTab::show(Workbench& workbench) {
    MissionSession& session = *workbench.session();
    gallery_.update(workbench);
    if (sceneId_.update(session.sceneId())) clicked_ = taken_ = std::nullopt;
    if (addedLenders_.update(workbench.addedLenders)) {
        search_.clear();
        scrollsToTop_ = true;
    }
    const std::optional<Action> action = showChoices();
    // What the user is waiting for is asked for first, and so is worked out before any thumbnail.
    takeClicked(session);
    if (const std::optional<Lender> lender = std::exchange(pointedAt_, {})) {
        const Offer* whole = clicked_ ? nullptr : gallery_.offerOf(*lender, options_);
        const Offer* offer = whole != nullptr ? whole : smallOfferOf(*lender);
        if (offer != nullptr && offer->loan) {
            session.nextPreview = offer->loan->editsTo(session.document.sky());
            if (!session.nextPreview.empty()) session.previewSky = offer->loan->skyImages;
        }
    }

    // The notes have a fixed height, or they would move the thumbnails under the pointer.
    ImGui::BeginChild("thumbnails", {0.0f, -gui::em(6.8f)}, false, ImGuiWindowFlags_AlwaysVerticalScrollbar);
    showGrid(session);
    ImGui::EndChild();
    ImGui::Separator();
    ImGui::BeginChild("notes");
    showNotes();
    ImGui::EndChild();
    return action;
}

}  // namespace app
