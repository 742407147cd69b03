# All that it takes to build knotprob and its tests. See docs/installing.md.
name: knotprob
# There is no `nodefaults`, since conda 26.7 takes it for a channel, and fails where a mirror has none of that name.
channels:
  - conda-forge
dependencies:
  - cxx-compiler
  - cmake >=3.25
  - ninja
  - cgal-cpp >=5.5
  - cli11 >=2.1
  - fast_float >=3.9
  - fmt >=9.1
  - gemmi >=0.5.7
  - libabseil
  - libboost-headers >=1.74
  - libhwy >=1.0
  - nlohmann_json >=3.11
  - tbb-devel >=2021.8
  - zlib
  # SnapPy and Regina, which the tests meet, have no wheels for a later Python.
  - python >=3.11,<3.15
  - pip
  # For the tests.
  - gmock
  - gtest
  - parallel
  - rapidcheck
