"""Writes sample files into the current directory, each with what its own library reads back.

A line of cases.tsv names a file, its options, and a truth: the shape, the coordinates and the values as float64.
"""

import os
import sys

import h5py
import netCDF4
import numpy as np
import segyio

rng = np.random.default_rng(6)
cases = open("cases.tsv", "w")
count = 0


def case(file, values, axes=None, tolerance=0, **options):
    """Without axes the file has no coordinates, and the test gives a grid."""
    global count
    count += 1
    values = np.ma.filled(np.ma.asarray(values).astype(float), np.nan)
    parts = [[values.ndim], values.shape, *(axes or [range(n) for n in values.shape]), values.ravel()]
    np.concatenate([np.asarray(part, float) for part in parts]).astype(">f8").tofile(f"{count}.truth")
    words = [f"{key}={value}" for key, value in options.items()] + ([] if axes else ["grid"])
    print(os.path.abspath(file), f"{count}.truth", tolerance, *words, sep="\t", file=cases)


def numbers(code, shape=(5, 7)):
    kind = np.dtype(code)
    if kind.kind in "iu":
        limits = np.iinfo(kind)
        return rng.integers(limits.min, limits.max, shape, kind.newbyteorder("=")).astype(kind)
    if kind.kind == "b":
        return rng.random(shape) < 0.5
    values = rng.normal(0, 100, shape).astype(kind)
    values.flat[:4] = np.inf, np.nan, -0.0, 1e-7
    return values


CODES = ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f2", "f4", "f8", "?"]
X, Y, Z = np.linspace(-1, 1, 5), np.array([0, 1, 3, 4, 8, 9, 20.0]), np.array([10.0, 20, 30])


def numpy_files():
    for code in CODES:
        for order in "<>":
            for layout in "CF":
                name = f"{np.dtype(code).name}{'lb'[order == '>']}{layout}.npy"
                np.save(name, np.asarray(numbers(order + code, (3, 4, 5)), order=layout))
                case(name, np.load(name))
    a = numbers("f8", (2, 3, 4, 5))
    for version in 1, 2, 3:
        with open(f"v{version}.npy", "wb") as out:
            np.lib.format.write_array(out, np.asfortranarray(a), (version, 0))
        case(f"v{version}.npy", a[:, 2].transpose(2, 0, 1), select="1:2", axes_="y,z,x")
    long = numbers("f4", (3, 40000))
    for save in np.savez, np.savez_compressed:
        name = save.__name__ + ".npz"
        v = numbers("f4", (7, 5))
        save(name, v=v, x=X, y=Y[::-1], note="text")
        case(name, v[::-1].T, [X, Y])
        save("long" + name, a=long, b=long.T)
        case("long" + name, long.T, variable="b")
    np.save("complex.npy", np.ones((3, 3), complex))
    np.save("objects.npy", np.array([{}, {}]))
    np.savez("square.npz", v=np.arange(9.0).reshape(3, 3), x=Z, y=2 * Z)
    case("square.npz", np.arange(9.0).reshape(3, 3).T, [Z, 2 * Z], axes_="y,x")


def hdf5_files():
    for version in "earliest", "latest":
        name = version + ".h5"
        with h5py.File(name, "w", libver=version, userblock_size=512) as f:
            for code in CODES:
                for order in "<>":
                    f[f"types/{np.dtype(code).name}{'lb'[order == '>']}"] = numbers(order + code)
            a = numbers("f8", (9, 11, 13))
            chunks = 2, 4, 3
            f.create_dataset("gzip", data=a, chunks=chunks, compression="gzip", shuffle=True, fletcher32=True)
            f.create_dataset("lzf", data=rng.random(a.shape), chunks=chunks, compression="lzf")
            f.create_dataset("single", data=a, chunks=a.shape, compression="gzip")
            for k, most in enumerate([(None, 11, 13), (9, None, 13), (9, 11, None), (None, None, 13), (20, 20, 20)]):
                f.create_dataset(f"growing{k}", data=a, chunks=chunks, maxshape=most)
            f.create_dataset("sparse", a.shape, "f4", chunks=chunks, fillvalue=1500)[4:6, 5:, 7] = 2
            f.create_dataset("unwritten", (4, 5), ">i2", fillvalue=-7)
            skipped = f.create_dataset("skipped", (4, 4), "f8", chunks=(4, 4), shuffle=True, maxshape=(8, 4))
            skipped.id.write_direct_chunk((0, 0), rng.random(16).tobytes(), filter_mask=1)
            compact = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
            compact.set_layout(h5py.h5d.COMPACT)
            f.create_dataset("compact", data=numbers(">f4"), dcpl=compact)
        with h5py.File(name) as f:
            f.visititems(lambda path, node: case(name, node[()], variable=path) if hasattr(node, "shape") else None)
            case(name, f["gzip"][:, :, 7], variable="gzip", select="2:7")
    with h5py.File("scales.h5", "w") as f:
        v = f.create_dataset("g/v", data=numbers("f8", (7, 5)))
        for d, (axis, values) in enumerate([("northing", Y), ("easting", X[::-1])]):
            f[axis] = values
            f[axis].make_scale()
            v.dims[d].attach_scale(f[axis])
        case("scales.h5", v[()].T[::-1], [X, Y])
    with h5py.File("refused.h5", "w", libver="latest") as f:
        f.create_dataset("gaps", (40, 4), "f8", chunks=(1, 4), maxshape=(None, 4))[::7] = 1
        f.create_dataset("lossy", data=rng.random((8, 8)), scaleoffset=2)
        f.create_dataset("huge", (10**6, 10**6), "f8", chunks=(100, 100))
        f["complex"] = np.ones((3, 3), complex)
    with h5py.File("newer.h5", "w") as f:
        f.attrs.update(isochron_version="9", format_version=2)
        f["T"] = np.ones((3, 3))
    with h5py.File("matlab.mat", "w", userblock_size=512) as f:
        v = numbers("f8")
        for key, matrix in dict(v=v, x=X[None, :], y=Y[:, None]).items():
            f.create_dataset(key, data=matrix.T, compression="gzip").attrs["MATLAB_class"] = np.bytes_("double")
    with open("matlab.mat", "r+b") as f:
        f.write(b"MATLAB 7.3 MAT-file")
    case("matlab.mat", v, [X, Y])


def netcdf_files():
    for form in "NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET", "NETCDF3_64BIT_DATA", "NETCDF4_CLASSIC", "NETCDF4":
        name = form + ".nc"
        with netCDF4.Dataset(name, "w", format=form) as f:
            f.createDimension("time", None)
            for axis, values in dict(depth=Z, y=Y[::-1], x=X).items():
                f.createDimension(axis, len(values))
                f.createVariable(axis, "f4", axis)[:] = values
            f.createVariable("time", "f8", "time")[:] = 0, 1, 2
            everything = "time", "depth", "y", "x"
            packed = f.createVariable("packed", "i2", everything, fill_value=-999)
            packed.setncatts(dict(scale_factor=0.01, add_offset=5.0))
            packed[:] = np.ma.masked_less(rng.normal(5, 2, (3, 3, 7, 5)), 4)
            f.createVariable("unfilled", "f4", everything)[1, :2] = rng.random((2, 7, 5))
            for key, attributes in dict(
                ranged=dict(valid_range=np.array([-50, 50], "i1")),
                missing=dict(missing_value=np.array([3, 4], "i1")),
                unsigned=dict(_Unsigned="true"),
            ).items():
                v = f.createVariable(key, "i1", everything, fill_value=False)
                v[:] = rng.integers(-100, 100, (3, 3, 7, 5))
                v.setncatts(attributes)
            if form in ("NETCDF3_64BIT_DATA", "NETCDF4"):
                f.createVariable("wide", "u8", everything)[:] = numbers("u8", (3, 3, 7, 5))
        with netCDF4.Dataset(name) as f:
            for key, v in f.variables.items():
                if v.ndim == 4:
                    case(name, v[1].T[:, ::-1], [X, Y, Z], 1e-15, variable=key, select="time:1")
            case(name, f["packed"][2, :, 3].T, [X, Z], 1e-15, variable="packed", select="time:2,y:3")
    for name, with_coordinates in ("one-record.nc", False), ("record-axis.nc", True):
        with netCDF4.Dataset(name, "w", format="NETCDF3_CLASSIC") as f:
            f.createDimension("x", None)
            f.createDimension("y", 7)
            v = rng.integers(-99, 99, (5, 7))
            f.createVariable("v", "i2", ("x", "y"))[:] = v
            if with_coordinates:
                f.createVariable("x", "f8", "x")[:] = X
                f.createVariable("y", "f8", "y")[:] = Y
        case(name, v, [X, Y] if with_coordinates else None)
    with netCDF4.Dataset("degrees.nc", "w") as f:
        for axis, units in ("lat", "degrees_north"), ("lon", "degrees_east"):
            f.createDimension(axis, 3)
            f.createVariable(axis, "f4", axis).units = units
            f[axis][:] = 0.1, 0.4, 0.7
        f.createVariable("v", "f4", ("lat", "lon"))[:] = 1


def segy_files():
    for code, kind in {1: "f4", 2: "i4", 5: "f4"}.items():
        for endian in "big", "little":
            name = f"line{code}{endian}.sgy"
            spec = segyio.spec()
            spec.format, spec.samples, spec.tracecount, spec.endian = code, np.arange(7) * 12.5, 5, endian
            with segyio.create(name, spec) as f:
                f.trace = rng.uniform(-120, 120, (5, 7)).astype(kind)
                f.header = [{segyio.su.cdpx: 125 * t, segyio.su.scalco: -10} for t in range(5)]
            with segyio.open(name, ignore_geometry=True, endian=endian) as f:
                case(name, f.trace.raw[:], [np.arange(5) * 12.5, f.samples])
    segyio.tools.from_array3D("cube.segy", rng.normal(0, 1e3, (3, 4, 5)).astype("f4"))
    case("cube.segy", segyio.tools.cube("cube.segy"))
    spec = segyio.spec()
    spec.format, spec.samples, spec.ilines, spec.xlines, spec.sorting = 5, Z - 10, range(5), range(7), 2
    spec.ext_headers = 1
    v = rng.random((5, 7, 3)).astype("f4")
    with segyio.create("placed.segy", spec) as f:
        f.trace = v.reshape(35, 3)
        su = segyio.su
        f.header = [{su.iline: i, su.xline: j, su.cdpx: 10 * j, su.cdpy: -i} for i in range(5) for j in range(7)]
    case("placed.segy", v[::-1].transpose(1, 0, 2), [np.arange(7) * 10, np.arange(-4, 1), Z - 10])


def plain_files():
    v = numbers(">f4", (3, 4, 5))
    v.tofile("big.bin")
    case("big.bin", v.T, type="float32", byteOrder="big", axes_="z,y,x")
    v = numbers("f8")
    np.savetxt("matrix.txt", v, header="a model")
    case("matrix.txt", np.loadtxt("matrix.txt"))
    rows = rng.permutation([(y, x, v[i, j]) for i, x in enumerate(X) for j, y in enumerate(Y)])
    np.savetxt("columns.dat", rows, header="y x speed")
    case("columns.dat", v, [X, Y])


def shared_files(data):
    name = f"{data}/Marmousi_Pwave_smooth_12_5m.npy"
    case(name, np.load(name))
    for name in f"{data}/AROME_MetCoOp_00_DEF_20160114_subset.nc", f"{data}/Arctic20_1to5Feb_2016.nc":
        with netCDF4.Dataset(name) as f:
            for key, v in f.variables.items():
                if v.ndim > 1:
                    axes = [f[d][:] for d in reversed(v.dimensions) if d != "time"]
                    # netCDF4 unpacks in single precision.
                    tolerance = 2e-7 if "scale_factor" in v.ncattrs() else 0
                    if v.dimensions[0] != "time":
                        case(name, v[:].T, axes, tolerance, variable=key)
                    for t in range(len(v) if v.dimensions[0] == "time" else 0):
                        case(name, v[t].T, axes, tolerance, variable=key, select=f"time:{t}")
    name = f"{data}/G2S_example.met"
    profile = np.loadtxt(name)
    for column in range(1, 6):
        case(name, profile[:, column], [profile[:, 0]], columns=f"x:0,value:{column}")
    name = f"{data}/marmousi-times.csv"
    x, depth, time = np.loadtxt(name, delimiter=",", skiprows=1).T
    case(name, time.reshape(len(set(x)), -1), [np.unique(x), np.unique(depth)])


if len(sys.argv) > 1:
    shared_files(sys.argv[1])
else:
    numpy_files()
    hdf5_files()
    netcdf_files()
    segy_files()
    plain_files()
cases.close()
