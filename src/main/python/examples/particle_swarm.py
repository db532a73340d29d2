"""A particle swarm, set against K-means. Usage: python particle_swarm.py [MAP]"""

import sys

import numpy as np

import hoverplan


def swarm(task: hoverplan.Task, rng: np.random.Generator) -> np.ndarray:
    """Each particle is a whole plan, and is drawn to its own best and to the swarm's."""
    particles = task.random_positions(30, rng)
    velocities = np.zeros_like(particles)
    best, best_scores = particles.copy(), task.evaluate(particles)
    for _ in range(30):
        leader = best[best_scores.argmax()]
        task.record(leader, best_scores.max())
        own_pull, swarm_pull = 1.5 * rng.random((2, *particles.shape))
        velocities = (
            0.7 * velocities + own_pull * (best - particles) + swarm_pull * (leader - particles)
        )
        particles = task.nearest_allowed(np.clip(particles + velocities, *task.bounds))
        scores = task.evaluate(particles)
        better = scores > best_scores
        best[better], best_scores[better] = particles[better], scores[better]
    return best[best_scores.argmax()]


if __name__ == "__main__":
    city = sys.argv[1] if len(sys.argv) > 1 else hoverplan.bundled_map("demo")
    instance = hoverplan.load(map=city, users=100, drones=3, demand_bps=3e6, bound=False)
    result = hoverplan.plan(instance, swarm)
    print(result)
    print("See it with: hoverplan view", result.save("out"))
    print(hoverplan.compare(instance, ["kmeans", swarm], runs=3, out="study", knowledge="map"))
