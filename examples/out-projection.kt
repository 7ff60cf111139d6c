// A van is a vehicle. Why will a garage of vehicles not take it?

open class Vehicle
class Van : Vehicle()

class Garage<V : Vehicle> {
    private val bays = mutableListOf<V>()

    fun park(vehicle: V) = bays.add(vehicle)
}

fun deliver(garage: Garage<out Vehicle>) {
    garage.park(Van())
}
