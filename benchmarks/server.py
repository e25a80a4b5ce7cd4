"""The page's server: one student's 20 lines, and a class at once. Run: python benchmarks/server.py"""

import re
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
from exam_timing import judged

STUDENTS = 30
REPEATS = 30
CHECKS_EACH = 5
PROBLEMS = ("cable-in-air", "wall-generation", "fin-insulated-tip", "cooler-fouling", "boiler-thermostat")
WORK = """\
S = pi*D_u^2/4
D_u = sqrt(4*S/pi)
D_u = 4,51 mm
D_s = D_u + 2*delta = 8,51 mm
I = J*S
P_l = I^2/(sigma*S)
P_l = J^2*S/sigma = 5,79 W/m
R_l = ln(D_s/D_u)/(2*pi*lam)
R_l = 0,0505 m*K/W
O = pi*D_s
P_k = alpha*O*(theta_s - theta_a)
P_z = eps*sigma_c*O*((theta_s + 273,15)^4 - (theta_a + 273,15)^4)
P_l = P_k + P_z
\\vartheta_s = 59{,}47\\,^\\circ\\mathrm{C}
P_l = (theta_u - theta_s)/R_l
theta_u - theta_s = P_l*R_l
theta_u = theta_s + P_l*ln(D_s/D_u)/(2*pi*lam)
theta_u > theta_s
theta_u = 59,76 degC
ϑ_u = 332,91 K"""
# Radiation is worked in °C, and the wrong temperatures are carried to the end.
WITH_A_SLIP = (
    WORK.replace(" + 273,15", "").replace("59{,}47", "82{,}86").replace("59,76", "83,15").replace("332,91", "356,30")
)


def milliseconds(client: httpx.Client, text: str, first_wrong: int | None) -> list[float]:
    """Each request has its own text, as when a student types."""
    times = []
    for repeat in range(REPEATS + 1):
        query = {"problem": "cable-in-air", "lang": "sr", "text": text.replace("=", " " * repeat + "=")}
        start = time.perf_counter()
        report = client.post("check", json=query).raise_for_status().json()
        times.append(1000 * (time.perf_counter() - start))
        if (len(report["lines"]), report["first_wrong"]) != (20, first_wrong):
            sys.exit(f"unexpected verdicts: {report['summary']}")
    return times[1:]


def visit(address: str, student: int) -> list[httpx.Response]:
    """Draws a variant, opens its solution, has the 20 lines checked several times, and takes the PDF."""
    paper = {"problem": PROBLEMS[student % len(PROBLEMS)], "lang": ("sr", "en")[student % 2], "draw": student}
    with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
        responses = [client.post(route, json=paper) for route in ("statement", "solution")]
        work = {"problem": "cable-in-air", "text": WITH_A_SLIP if student % 2 else WORK}
        responses += [client.post("check", json=work) for _ in range(CHECKS_EACH)]
        return [*responses, client.post("pdf", json=paper)]


def measure(address: str) -> bool:
    met = []
    with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
        client.post("statement", json={"problem": "cable-in-air"}).raise_for_status()
        for name, text, first_wrong in (("right", WORK, None), ("with a slip", WITH_A_SLIP, 12)):
            times = milliseconds(client, text, first_wrong)
            met.append(
                judged(f"20 lines, {name}, median (slowest {max(times):.0f})", statistics.median(times), 200, "ms")
            )
    start = time.perf_counter()
    with ThreadPoolExecutor(STUDENTS) as students:
        responses = [each for own in students.map(visit, [address] * STUDENTS, range(STUDENTS)) for each in own]
    waits = [response.elapsed.total_seconds() for response in responses]
    print(
        f"{len(responses)} requests in {time.perf_counter() - start:.1f} s; "
        f"median wait {statistics.median(waits):.2f} s, longest {max(waits):.1f} s"
    )
    errors = sum(not response.is_success for response in responses)
    return all([*met, judged(f"{STUDENTS} students at once", errors, 0, "errors")])


def main() -> bool:
    command = [sys.executable, "-m", "derive", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline())
            return measure(f"{address[0]}api/") if address else sys.exit("derive serve did not start")
        finally:
            server.terminate()


if __name__ == "__main__":
    sys.exit(not main())
