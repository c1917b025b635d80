#!/usr/bin/env python3
"""Writes the binary files of the tests into this folder, with SciPy and h5py.

Every signal is a multiple of wave(n), which the tests compute for themselves.
"""
import struct
from pathlib import Path

import h5py
import numpy as np
from scipy.io import savemat

HERE = Path(__file__).resolve().parent


def wave(count):
    return (np.arange(count) * 7 % 11 - 5).astype(float)


def write_matlab():
    savemat(HERE / "vectors.mat", {"strain": wave(40), "strain_unit": "µm/m", "Fs": 200.0,
                                   "stress_MPa": (2 * wave(40)).astype(np.int16)[:, None],
                                   "spectrum": wave(8) * 1j}, do_compression=True)
    savemat(HERE / "matrices.mat", {
        "tall": np.column_stack([np.arange(30) * 0.02, wave(30), 2 * wave(30)]),
        "run": {"time": np.arange(20) * 0.5, "signals": {"values": np.vstack([wave(20), 3 * wave(20)])}}})
    with h5py.File(HERE / "version73.mat", "w", userblock_size=512) as file:
        for name, values in {"force": wave(25)[None, :], "dt": [[0.125]], "#refs#/a": wave(5)}.items():
            file.create_dataset(name, data=values).attrs["MATLAB_class"] = np.bytes_("double")
        letters = np.array([[ord("k")], [ord("N")]], dtype="u2")
        file.create_dataset("force_unit", data=letters).attrs["MATLAB_class"] = np.bytes_("char")
        file.create_dataset("nothing", data=np.zeros(2, dtype="u8")).attrs["MATLAB_empty"] = 1
        file.create_dataset("when", data=np.arange(6, dtype="u4")).attrs["MATLAB_object_decode"] = 3
    with open(HERE / "version73.mat", "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\0\2IM")


def write_hdf5():
    with h5py.File(HERE / "groups.h5", "w", libver=("v108", "v108")) as file:
        long = file.create_dataset("long/a", data=np.vstack([wave(30000), 2 * wave(30000)]).astype(">i2"),
                                   chunks=(1, 7000), compression="gzip")
        long.attrs["units"] = "mm"
        file["long"].attrs["sample_rate"] = 50

        packed = file.create_dataset("packed/speed", data=np.array([0, 10, -99, 30], dtype="i2"))
        packed.attrs.update({"scale_factor": 0.5, "add_offset": 2.0, "_FillValue": -99, "units": "m s-1"})
        file.create_dataset("packed/time", data=[24, 25, 26, 27]).attrs["units"] = "hours since 1970-01-02"

        rows = np.zeros(12, dtype=[("time", "f8"), ("load_kN", "f4")])
        rows["time"], rows["load_kN"] = np.arange(12) * 0.25, wave(12)
        file["table"] = rows

        file.create_dataset("steps/force", data=wave(9)).attrs.update(
            {"start": 0.0, "delta": 4.0, "xunit": np.bytes_("ms"), "yunit": np.bytes_("N"), "gain": 3.0})
        file.create_dataset("steps/shape", data=wave(9)).attrs["xunit"] = "m"
        file.create_dataset("steps/unfinished", shape=(100,), chunks=(10,), dtype="f8")[:50] = 1
        file["steps/cube"] = np.zeros((2, 2, 3), dtype="i1")
        file["steps/elsewhere"] = h5py.ExternalLink("other.h5", "/x")


def write_tdms():
    """Raw data as DAQmx writes it: two devices, each with its own buffer of rows."""
    def text(words):
        return struct.pack("<I", len(words)) + words.encode()

    def channel(name, kind, buffer, offset, scale):
        index = struct.pack("<IIIQI5I3I", 0x1269, 0xFFFFFFFF, 1, 3, 1, kind, buffer, offset, 0, 0, 2, 4, 4)
        values = {"NI_Number_Of_Scales": 2, "wf_increment": 0.001, "unit_string": "g"}
        values.update({"NI_Scale[1]_" + key: value for key, value in scale.items()})
        return text(f"/'Deck'/'{name}'") + index + struct.pack("<I", len(values)) + b"".join(
            text(key) + (struct.pack("<I", 0x20) + text(value) if isinstance(value, str)
                         else struct.pack("<Id", 10, value)) for key, value in values.items())

    linear = {"Scale_Type": "Linear", "Linear_Slope": 0.5, "Linear_Y_Intercept": 1, "Linear_Input_Source": 0}
    square = {"Scale_Type": "Polynomial", "Polynomial_Coefficients_Size": 3, "Polynomial_Input_Source": 0,
              **{f"Polynomial_Coefficients[{power}]": power + 1 for power in range(3)}}
    metadata = (struct.pack("<I", 3) + channel("x", 3, 0, 2, linear) + channel("y", 5, 1, 0, square)
                + channel("heat", 3, 0, 0, {"Scale_Type": "Thermocouple"}))
    raw = b"".join(np.column_stack([part * 0, part]).astype("<i2").tobytes() + part.astype("<i4").tobytes()
                   for part in wave(12).reshape(4, 3))
    lead_in = b"TDSm" + struct.pack("<IIQQ", 0xAE, 4713, len(metadata) + len(raw), len(metadata))
    (HERE / "daqmx.tdms").write_bytes(lead_in + metadata + raw)


write_tdms()
write_matlab()
write_hdf5()
