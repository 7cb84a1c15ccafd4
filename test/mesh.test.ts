import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { mleb, mlebJson, ROOT, scratch } from "./support/cli.ts";
import { atlasOf, writeFiles } from "./support/files.ts";
import { cubeMesh, gmshText } from "./support/grids.ts";
import { findTool } from "./support/tools.ts";

const library = await import(pathToFileURL(join(ROOT, "dist/index.js")).href);
const BRACKET = join(ROOT, "examples/bracket.msh");
const [GMSH, MESHIO] = [findTool("gmsh"), findTool("meshio")];

const cube = (n, coordinate) => writeFiles({ "cube.msh": cubeMesh(n, (indices) => indices.map(coordinate)) });
const rowsOf = (path) => parse(readFileSync(path), { columns: true });
const separate = (cells) =>
  writeFiles({
    "cells.msh": gmshText(
      cells.flat(),
      cells.map((_, i) => [0, 1, 2, 3].map((corner) => 4 * i + corner)),
    ),
  });
const tetrahedron = (text) => text.split(" ").map((point) => point.split(",").map(Number));

const PATH = tetrahedron("0,0,0 1,0,0 1,1,0 1,1,1");
const SCALENE = tetrahedron("0,0,0 17,1,2 5,13,-1 7,4,11");
const CELLS = [
  PATH,
  SCALENE,
  tetrahedron("0.1,0.2,0.7 0.3,0.3,0.4 0.6,0.3,0.1 1,0,0"),
  [2, 0, 3, 1].map((corner) => SCALENE[corner].map((value) => 5 - 3 * value)),
  // The sextuple (3, 2, 2, 1, 2, 1) has no rational coordinates, but snaps from these.
  [
    [0, 0, 0],
    [Math.sqrt(3), 0, 0],
    [Math.sqrt(3) / 2, Math.sqrt(5) / 2, 0],
    [2 / Math.sqrt(3), 1 / Math.sqrt(5), Math.sqrt(7 / 15)],
  ],
];

describe("a cube of path tetrahedra with spacing 0.1", () => {
  const rounded = cube(10, (i) => i * 0.1);
  const ONE_SHAPE = {
    tetrahedra: 6000,
    shapes: 1,
    rules: [{ finite: 6000, classes: { min: 3, max: 3 }, familyCount: 1 }],
  };

  it("is one shape of 3 classes with --snap, and says what the verdicts are about", () => {
    expect(mlebJson(["mesh", rounded, "--snap"])).toMatchObject({
      ...ONE_SHAPE,
      volume: expect.closeTo(1, 13),
    });
    const { stdout } = mleb(["mesh", rounded, "--snap"]);
    expect(stdout).toMatch(/Snapped .* within 1e-8 .* the verdicts are about the simpler shapes/s);
  });

  it("has its broken ties reported without", () => {
    const { stdout, stderr } = mleb(["mesh", cube(4, (i) => i * 0.1), "--json", "--prove", "0"]);
    expect(stderr).toMatch(/Rounding seems to have broken ties .* add --snap/s);
    expect(JSON.parse(stdout).shapes).toBeGreaterThan(1);
  });

  it("needs no snapping if the file has the decimals themselves, and snaps from single precision", async () => {
    expect(await library.mesh(cube(10, (i) => i / 10))).toMatchObject({ ...ONE_SHAPE, notes: [] });
    expect(
      await library.mesh(
        cube(10, (i) => Math.fround(i / 10)),
        { snap: true },
      ),
    ).toMatchObject(ONE_SHAPE);
  });
});

describe("the verdicts", () => {
  const rules = ["longest-edge", "8t-le", "bey", "newest-vertex", "dolfinx-uniform"];

  it("are those of analyze, and the levels those of worst, for cells as they are stored", async () => {
    const cells = CELLS.slice(0, 4);
    const [file, out] = [separate(cells), join(scratch(), "cells.csv")];
    const result = await library.mesh(file, { rules, depth: 4, out });
    expect(result).toMatchObject({ tetrahedra: 4, shapes: 2, otherCells: 0 });
    const rows = rowsOf(out);
    for (const [r, rule] of rules.entries()) {
      const curves = [0, 1, 3].map((i) => {
        const options = { form: "vertices", rule };
        const { verdict, degenerates, classes, family } = library.analyze(cells[i].flat(), options);
        const { levels } = library.worst(cells[i].flat(), { ...options, depth: 4 }).rules[0];
        expect(["verdict", "classes", "family"].map((column) => rows[i][`${column}_${rule}`])).toEqual([
          degenerates ? "degenerating" : verdict,
          `${classes ?? ""}`,
          family?.id ?? "",
        ]);
        const least = Math.min(...levels.map(({ meanRatio }) => meanRatio));
        expect(Number(rows[i][`worst_quality_${rule}`])).toBeCloseTo(least, 8);
        return levels;
      });
      const { finite, infinite, undecided, flat, levels, worst } = result.rules[r];
      expect([finite + infinite + undecided, flat, worst[0].cell]).toEqual([3, 1, 3]);
      for (const measure of ["meanRatio", "minDihedralAngle"]) {
        expect(levels.map((level) => level[measure])).toEqual(
          levels.map((_, i) => expect.closeTo(Math.min(...curves.map((curve) => curve[i][measure])), 6)),
        );
      }
    }
  });

  it("give the limit if all cells are finite or one degenerates, and otherwise none", async () => {
    const limitOf = async (cells, options) => (await library.mesh(separate(cells), options)).rules[0].limit;
    const deep = library.worst(SCALENE.flat(), { form: "vertices", rule: "8t-le", depth: 12 }).rules[0]
      .levels;
    const least = Math.min(...deep.map(({ meanRatio }) => meanRatio));
    expect(await limitOf([PATH, SCALENE], { rule: "8t-le", depth: 0 })).toMatchObject({
      meanRatio: expect.closeTo(least, 9),
      cell: 2,
    });
    expect(await limitOf([PATH, SCALENE], { prove: 0 })).toBeNull();
    expect(await limitOf(CELLS, { snap: true })).toEqual({ meanRatio: 0, minDihedralAngle: null, cell: 5 });
  });

  it("do not depend on the number of threads, and the library gives the same", async () => {
    const [one, three] = ["1", "3"].map((threads) => mlebJson(["mesh", BRACKET, "--threads", threads]));
    expect(three).toEqual(one);
    expect(await library.mesh(BRACKET)).toEqual(one);
  });
});

it.each([
  [["missing.msh"], /cannot read missing.msh/],
  [["LICENSE"], /not a mesh that mleb knows/],
  [[BRACKET, "--out", "cells.txt"], /\.vtu or \.csv/],
  [[BRACKET, "--svg", BRACKET], /is the mesh itself/],
  [[BRACKET, "--tolerance", "0.5"], /the tolerance must be a number from/],
  [[BRACKET, "--depth", "101"], /--depth/],
])("refuses %s", (args, message) => {
  expect(mleb(["mesh", ...args])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

describe("a mesh as a region", () => {
  it("gives each cell the verdict of mleb mesh, in a store that the library verifies and exports", async () => {
    const [store, out] = [scratch(), join(scratch(), "cells.csv")];
    mlebJson(["search", "configs/mesh.yaml", "--out", store]);
    await library.mesh(BRACKET, { out });
    const { regions, families } = atlasOf(store);
    const essentials = ({ cell, verdict, classes, family }) => [
      cell,
      verdict.replace("degenerating", "infinite"),
      classes,
      family,
    ];
    expect(rowsOf(join(store, `points-${regions[0].id}.csv`)).map(essentials)).toEqual(
      rowsOf(out).map(essentials),
    );
    expect(readFileSync(join(store, "report.html"), "utf8")).toContain("bracket.msh");

    expect(library.verify(store)).toEqual(mlebJson(["verify", store]));
    expect(library.verify({ kind: "region" }).valid).toBe(false);
    expect(() => library.verify(join(store, "none"))).toThrow(library.InputError);
    expect(await library.exportAtlas(store, { format: "csv" })).toBe(
      mleb(["export", store, "--format", "csv"]).stdout,
    );
    expect(await library.exportFamily(store, families[0].id, { format: "yaml" })).toContain(
      `name: ${families[0].id}`,
    );
    await expect(library.exportAtlas(store, { format: "svg" })).rejects.toThrow(library.InputError);
  });

  it("is snapped on request, and names its flat cells", () => {
    const folder = dirname(separate(CELLS));
    writeFileSync(join(folder, "config.yaml"), "regions:\n  - mesh: cells.msh\n    snap: true\n");
    const { stderr } = mleb(["search", "config.yaml"], { cwd: folder });
    expect(stderr).toMatch(/verdicts are about snapped shapes.*cell 3: Not shapely/s);
    const [{ id }] = atlasOf(join(folder, "mleb-out")).regions;
    expect(readFileSync(join(folder, `mleb-out/points-${id}.csv`), "utf8")).toContain("\n5,3,2,2,1,2,1,");
  });
});

const WRITE_ALL = `
import meshio, sys
mesh = meshio.read(sys.argv[1])
mesh = meshio.Mesh(mesh.points, [("tetra", mesh.get_cells_type("tetra"))])
for binary in (False, True):
    for version in ("2.2", "4.0", "4.1"): meshio.gmsh.write(f"io-{version}-{binary}.msh", mesh, fmt_version=version, binary=binary)
    for version in ("4.2", "5.1"): meshio.vtk.write(f"io-{version}-{binary}.vtk", mesh, fmt_version=version, binary=binary)
for compression in (None, "zlib"):
    for header in ("UInt32", "UInt64"): meshio.vtu.write(f"io-{compression}-{header}.vtu", mesh, compression=compression, header_type=header)
meshio.vtu.write("io.vtu", mesh, binary=False)
for extension in ("mesh", "meshb", "inp", "node"): meshio.write(f"io.{extension}", mesh)
`;

const READ_BACK = `
import json, meshio, sys
mesh, source = map(meshio.read, sys.argv[1:])
same = (mesh.points[mesh.get_cells_type("tetra")] == source.points[source.get_cells_type("tetra")]).all()
data = {name: [None if value != value else value for value in blocks[0].tolist()] for name, blocks in mesh.cell_data.items()}
json.dump({"same": bool(same), **data}, open("back.json", "w"))
`;

describe.skipIf(!GMSH || !MESHIO)("with Gmsh and meshio", () => {
  it("one mesh gives the same result in every format that they write", async () => {
    const cwd = scratch();
    execFileSync(MESHIO, ["-c", WRITE_ALL, BRACKET], { cwd, stdio: "ignore" });
    const formats = [
      ["msh22"],
      ["msh22", "-bin"],
      ["msh41"],
      ["msh41", "-bin"],
      ["vtk"],
      ["vtk", "-bin"],
      ["mesh"],
      ["inp"],
    ];
    for (const format of formats)
      execFileSync(GMSH, [BRACKET, "-save", "-format", ...format, "-o", `gmsh-${format.join("")}`], {
        cwd,
        stdio: "ignore",
      });

    // Formats differ in what they call a cell.
    const resultOf = async (path) => {
      const result = await library.mesh(path, {
        rules: ["longest-edge", "bey"],
        depth: 1,
        prove: 0,
        maxClasses: 40,
        threads: 1,
      });
      return JSON.stringify(result, (key, value) =>
        ["file", "format", "cell"].includes(key) ? undefined : value,
      );
    };
    const expected = await resultOf(BRACKET);
    const files = readdirSync(cwd);
    expect(files).toHaveLength(28);
    for (const file of files) expect(await resultOf(join(cwd, file)), file).toBe(expected);
  });

  it("meshio reads the VTU back, with the values of the CSV", () => {
    const cwd = scratch();
    for (const out of ["cells.vtu", "cells.csv"])
      mlebJson(["mesh", BRACKET, "--out", out, "--svg", "plot.svg"], { cwd });
    execFileSync(MESHIO, ["-c", READ_BACK, "cells.vtu", BRACKET], { cwd, stdio: "ignore" });
    const back = JSON.parse(readFileSync(join(cwd, "back.json"), "utf8"));
    const legend = readFileSync(join(cwd, "cells.vtu"), "utf8");
    const named = (pattern) => new RegExp(pattern).exec(legend)?.[1] ?? "";
    expect(back.same).toBe(true);
    expect(
      back.cell.map((cell, i) => ({
        cell: `${cell}`,
        quality: `${back.quality[i]}`,
        verdict: named(`verdict:.* ${back.verdict[i]} (\\w+)`),
        classes: `${back.classes[i] || ""}`,
        family: named(`family ${back.family[i]}: (.*)`),
        worst_quality: `${back.worst_quality[i]}`,
        limit_quality: `${back.limit_quality[i] ?? ""}`,
      })),
    ).toEqual(rowsOf(join(cwd, "cells.csv")));
    expect(readFileSync(join(cwd, "plot.svg"), "utf8")).toMatch(/<svg.*bracket\.msh.*longest-edge/s);
  });
});
