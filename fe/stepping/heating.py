"""The temperature of a beam's steel along a heated path. `solver.heating` has the method."""

from vierendeel.cases.history import Stage, State
from vierendeel.cases.mechanics.curves import strength_reduction, temperature_of_strength_reduction
from vierendeel.fe.model import stages
from vierendeel.fe.model.assembly import Model


class SteelHeating:
    """Heats the steel of a model through a stage, and is the solver's `Heating`. Thermal expansion is left out."""

    def __init__(self, model: Model, stage: Stage) -> None:
        self.model = model
        self._stage = stage
        self._temperature = stage.start.temperature
        self._committed = stage.start.temperature

    def heat_to(self, temperature: float) -> None:
        if temperature != self._temperature:
            self.model = stages.heated(self.model, temperature)
            self._temperature = temperature

    def weaken(self, factor: float) -> float:
        self.heat_to(min(max(temperature_of_strength_reduction(factor), self._committed), self._stage.end.temperature))
        return strength_reduction(self._temperature)

    def commit(self) -> None:
        self._committed = self._temperature

    def state_at(self, equivalent_load_factor: float) -> State:
        """Return the loads and the temperature of the model as it now is."""
        hot = self._stage.end._replace(temperature=self._temperature)
        return hot.times(equivalent_load_factor / strength_reduction(self._temperature))


def carried_temperature(state: State) -> float:
    """Return the temperature at which the whole load is just carried, from a heated state under λ times that load.

    It is the one that has the same equivalent load factor λ s(T).
    """
    share = max(state.shares)
    if share in (0, 1):
        return state.temperature
    equivalent = temperature_of_strength_reduction(share * strength_reduction(state.temperature))
    return min(equivalent, state.temperature) if share < 1 else equivalent


def progress_in(stage: Stage, state: State) -> float:
    """Return how far a state is through a stage. Under heat, that goes by the temperature which is just carried."""
    if stage.name == "heat":
        state = state._replace(temperature=carried_temperature(state))
    return stage.progress(state)
