// make-scenes FOLDER: writes the sample and feature scenes.
#include <cstdio>

#include "scenes/src/samples.h"

int main(int argc, char** argv) try {
  using namespace reimagine::writers;
  if (argc != 2) reimagine::fail("usage: make-scenes FOLDER");
  for (const auto write : {writeBalls, writeRoom, writeTrain, writeWindmill, writeSpotlights, writeStillLife,
                           writeObservatory, writeGarden, writeFireworks, writeFeatures, writeSwatches}) {
    write({argv[1]});
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
