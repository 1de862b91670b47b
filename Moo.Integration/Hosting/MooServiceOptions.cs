using Moo.Scheduling;

namespace Moo.Integration;

/// <summary>How one plant's service is set up. All but <see cref="Problem"/> can be bound from configuration.</summary>
public sealed class MooServiceOptions
{
    /// <summary>
    /// The plant, with its objectives, preference and first orders if it has any. Or give <see cref="PlantFile"/>.
    /// </summary>
    public Problem? Problem { get; set; }

    /// <summary>A file that holds the problem: a workbook, JSON or a research format.</summary>
    public string? PlantFile { get; set; }

    /// <summary>
    /// The plant's broker: <c>mqtt://host:port</c>, or <c>mqtts</c>, <c>ws</c> or <c>wss</c>. Without one, the service
    /// runs its own on loopback.
    /// </summary>
    public Uri? Broker { get; set; }

    /// <summary>The embedded broker's port. With 0 it takes a free one: see <see cref="IMooService.Online"/>.</summary>
    public int MqttPort { get; set; } = 1883;

    /// <summary>Credentials, certificates and the like, for either kind of broker.</summary>
    public MqttOptions Mqtt { get; } = new();

    /// <summary>
    /// Where the state is kept, unless an <see cref="IStateStore"/> is registered. <c>{plant}</c> stands for the
    /// plant's id. Like every path here, it counts from the host's content root.
    /// </summary>
    public string DataFolder { get; set; } = "moo-data/{plant}";

    /// <summary>What every topic begins with. <c>{plant}</c> stands for the plant's id, percent-encoded.</summary>
    public string TopicRoot { get; set; } = "moo/{plant}";

    /// <summary>
    /// The secret that the planner's page and its HTTP API ask for, of at least 16 characters. Without one, they answer
    /// only their own machine, or those whom the app authorizes.
    /// </summary>
    public string? PageToken { get; set; }

    /// <summary>Stops the clock at this time, for demonstrations and replays.</summary>
    public DateTimeOffset? Now { get; set; }

    /// <summary>The budget of each replan, and how many schedules it publishes.</summary>
    public SolveOptions Solve { get; set; } = new();

    /// <summary>The share of an objective's value that a schedule must gain to replace the plan in force.</summary>
    public double MinimumGain { get; set; } = 0.005;

    /// <summary>How the MES writes its messages.</summary>
    public MesOptions Mes { get; } = new();

    /// <summary>Whether the plan in force is also published as B2MML, in one message on <c>b2mml</c>.</summary>
    public bool PublishB2mml { get; set; }

    /// <summary>The largest message that is read. A larger one is rejected.</summary>
    public int MaxPayloadBytes { get; set; } = 16 << 20;

    /// <summary>How deeply a message's JSON may be nested, up to <see cref="Limits.JsonDepth"/>.</summary>
    public int MaxJsonDepth { get; set; } = Limits.JsonDepth;

    /// <summary>How many orders or events a message may hold.</summary>
    public int MaxMessageItems { get; set; } = 50_000;

    /// <summary>How many orders may be open. A further one is rejected.</summary>
    public int MaxOrders { get; set; } = 200_000;

    /// <summary>How far ahead a release or an event may lie, and how long one order may take.</summary>
    public int HorizonDays { get; set; } = 3660;

    /// <summary>How long a finished order stays whole, so that it and its reports can be corrected.</summary>
    public double KeepFinishedDays { get; set; } = 1;

    /// <summary>How long its id is known after that, so that a repeat cannot bring it back.</summary>
    public double RememberFinishedDays { get; set; } = 14;
}
