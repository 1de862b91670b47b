namespace Moo.Scheduling.Formats.Ids;

/// <summary>
/// Gives each reference the spelling of the id that it means, where one has composed accents and the other has not.
/// The ids of orders, products and machines themselves never change. Where all are ASCII, nothing is copied.
/// </summary>
internal sealed class Respelling
{
    private readonly DeclaredIds _machines, _products, _calendars, _crews, _families, _steps, _orders;
    private readonly bool _isPlain;

    public Respelling(Plant plant, ImmutableArray<Order> orders = default)
    {
        var (machines, products) = (plant.Machines.OrNone(), plant.Products.OrNone());
        _machines = new(machines.Select(machine => machine.Id));
        _products = new(products.Select(product => product.Id));
        _calendars = new(plant.Calendars.OrNone().Select(calendar => calendar.Id));
        _crews = new(plant.Crews.OrNone().Select(crew => crew.Id));
        _orders = new(orders.OrNone().Select(order => order.Id));

        // Families and steps are declared in many places, of which the first counts.
        _families = DeclaredIds.FirstOfEach(
            products.Where(product => product.Family is null).Select(product => product.Id)
                .Concat(orders.OrNone().Where(order => order.Product is null).Select(order => order.Id))
                .Concat(products.Select(product => product.Family))
                .Concat(machines.Select(machine => machine.Family)));
        _steps = DeclaredIds.FirstOfEach(
            products.Select(product => product.Routing).Concat(orders.OrNone().Select(order => order.Routing))
                .SelectMany(routing => routing.OrNone(), (_, step) => step.Id));
        _isPlain = new[] { _machines, _products, _calendars, _crews, _families, _steps, _orders }.All(k => k.ArePlain);
    }

    /// <summary>Respells all that a problem's parts say of each other.</summary>
    public static Problem Within(Problem problem) => new Respelling(problem.Plant, problem.Orders).Of(problem);

    public Plant Of(Plant plant) => _isPlain ? plant : plant with
    {
        Machines = [.. plant.Machines.Select(Of)],
        Products = [.. plant.Products.Select(Of)],
        Crews = [.. plant.Crews.Select(crew => crew with { Calendar = _calendars.Find(crew.Calendar) })],
    };

    public Order Of(Order order) => _isPlain ? order : order with
    {
        Product = _products.Find(order.Product),
        Routing = Of(order.Routing),
        After = [.. order.After.OrNone().Select(OrderId)],
    };

    public PlantEvent Of(PlantEvent happening) => happening switch
    {
        _ when _isPlain => happening,
        MachineDown down => down with { Machine = _machines.Find(down.Machine) },
        MachineUp up => up with { Machine = _machines.Find(up.Machine) },
        OperationStarted start => new OperationStarted(
            OrderId(start.Order), _steps.Find(start.Step), _machines.Find(start.Machine), start.At),
        OperationFinished end => new OperationFinished(OrderId(end.Order), _steps.Find(end.Step), end.At)
        {
            Machine = _machines.Find(end.Machine),
        },
        _ => happening,
    };

    public Operation Of(Operation work) => _isPlain ? work : work with
    {
        Order = OrderId(work.Order),
        Step = _steps.Find(work.Step),
        Machine = _machines.Find(work.Machine),
    };

    public string OrderId(string reference) => _orders.Find(reference);

    private Problem Of(Problem problem) => _isPlain ? problem : problem with
    {
        Plant = Of(problem.Plant),
        Orders = [.. problem.Orders.Select(Of)],
        Events = [.. problem.Events.Select(Of)],
        Pins = [.. problem.Pins.Select(Of)],
        Previous = [.. problem.Previous.Select(Of)],
    };

    private Pin Of(Pin pin) => new(OrderId(pin.Order), _steps.Find(pin.Step), _machines.Find(pin.Machine), pin.Start);

    private Product Of(Product product) =>
        product with { Family = _families.Find(product.Family), Routing = Of(product.Routing) };

    private Machine Of(Machine machine) => machine with
    {
        Calendar = _calendars.Find(machine.Calendar),
        Family = _families.Find(machine.Family),
        ChangeoverCrew = _crews.Find(machine.ChangeoverCrew),
        Changeovers = _families.ArePlain ? machine.Changeovers : [.. machine.Changeovers.Select(Of)],
    };

    private ChangeoverRule Of(ChangeoverRule rule) =>
        rule with { From = _families.Find(rule.From), To = _families.Find(rule.To) };

    private ImmutableArray<Step> Of(ImmutableArray<Step> routing) =>
    [
        .. routing.OrNone().Select(step => step with
        {
            Id = _steps.Find(step.Id),
            Crew = _crews.Find(step.Crew),
            Options = [.. step.Options.Select(option => option with { Machine = _machines.Find(option.Machine) })],
        }),
    ];
}
