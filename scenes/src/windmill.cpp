// A CAD-3D model, and a TOD that drives it.
#include "scenes/src/samples.h"
#include "scenes/src/writers/cad3d.h"
#include "scenes/src/writers/playstation.h"

namespace reimagine::writers {

void writeWindmill(const Folder& folder) {
  constexpr Vec3 kHub{0, -11, 30};
  std::vector<Mesh> sails,
      arms{transformed(lathe({{0, -6}, {1.5F, -6}, {1.5F, 1}, {0, 2.5F}}, 8), translation(kHub) * rotationX(90))};
  for (int k = 0; k < 4; ++k) {
    const Affine turn = translation(kHub) * rotationY(25 + 90.0F * k);
    arms.push_back(transformed(box({-0.5F, -0.6F, 0}, {0.5F, 0.4F, 24}), turn));
    for (int slat = 0; slat < 6; ++slat) {
      sails.push_back(
          transformed(box({0.5F, -0.2F, 6 + 3.0F * slat}, {6.5F, 0.2F, 8.5F + 3.0F * slat}), turn * rotationZ(12)));
    }
  }
  const auto tree = [](Vec3 at) {
    return shifted(lathe({{0, 0}, {0.8F, 0}, {0.8F, 3}, {4.5F, 3}, {1.8F, 8}, {3.4F, 8}, {0, 15}}, 7), at);
  };
  const Cad3dHeader header{.lights = {{{5, {50, -50, 50}}, {2, {-50, -40, 20}}}},
                           .ambient = 2,
                           .palette = {0x247, 0x333, 0x554, 0x776, 0x332, 0x665, 0x200, 0x410, 0x310, 0x732, 0x020,
                                       0x141, 0x020, 0x130, 0x251, 0x362},
                           .groupStarts = {0, 1, 1, 1, 4, 4, 6, 6, 8, 8, 10, 10, 12, 12, 12, 12},
                           .wire = 3,
                           .outline = 6};
  folder.put(
      "windmill.3d2",
      cad3dFile(header,
                {cad3dObject("SAILS", joined(sails), 3), cad3dObject("ARMS", joined(arms), 7),
                 cad3dObject("TOWER", lathe({{10, 0}, {8.6F, 10}, {11, 10}, {11, 11}, {8.4F, 11}, {6, 28}}, 8), 4),
                 cad3dObject("CAP", lathe({{0, 27.5F}, {7.4F, 27.5F}, {6.6F, 32}, {3.6F, 35.5F}, {0, 37}}, 8), 9),
                 cad3dObject(
                     "DOOR",
                     transformed(joined({box({-1.8F, -9.5F, 0}, {1.8F, -7, 6.5F}), box({-1, -7.6F, 15}, {1, -5, 18})}),
                                 rotationZ(22.5F)),
                     7),
                 cad3dObject("HILL", lathe({{0, -7}, {30, -7}, {34, -4}, {28, 0}, {0, 0}}, 12), 15),
                 cad3dObject("TREES", joined({tree({21, 6, 0}), tree({-20, -8, 0}), tree({14, 19, 0})}), 11)}));

  // A 3D2 object pivots on the origin, so each of the two hangs from a joint at the hub, offset by as much again.
  constexpr Vec3 kHubInTod{kHub.x, -kHub.z, kHub.y};
  std::vector<Data> setUp{createPacket(10), movePacket(10, kHubInTod)};
  for (const int id : {1, 2})
    setUp.insert(setUp.end(),
                 {createPacket(id), modelPacket(id, id), parentPacket(id, 10), movePacket(id, -kHubInTod)});
  std::vector<Data> frames{todFrame(0, setUp)};
  for (int frame = 1; frame < 30; ++frame) frames.push_back(todFrame(frame, {turnPacket(10, {0, 0, -3}, true)}));
  folder.put("windmill.tod", todFile(frames, 3));
}

}  // namespace reimagine::writers
