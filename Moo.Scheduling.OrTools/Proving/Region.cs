namespace Moo.Scheduling.OrTools.Proving;

/// <summary>
/// Where an unknown trade-off could still lie: a union of boxes, none of which holds a known point or lies in another.
/// </summary>
/// <remarks>The boxes are the local upper bounds of Klamroth, Lacour and Vanderpooten (2015).</remarks>
internal sealed class Region
{
    /// <summary>With many objectives, their number explodes. Past this, the region serves only for bounds.</summary>
    private const int MostBoxes = 20_000;

    private readonly int _objectives;
    private readonly List<Box> _empty = [];
    private readonly long[] _ideal;
    private List<Box> _boxes;

    public Region(int objectives)
    {
        (_objectives, _boxes) = (objectives, [Box.Everything(objectives)]);
        _ideal = Box.Everything(objectives).Limits;
        for (var i = 0; i < objectives; i++)
        {
            RuleOut(Box.Everything(objectives).Below(i, 0));
        }
    }

    /// <summary>Whether it has given up all boxes but those beyond each objective's best value.</summary>
    public bool IsCrowded { get; private set; }

    public bool IsEmpty => _boxes.Count == 0 && !IsCrowded;

    /// <summary>How many boxes are worth asking about.</summary>
    public int Open => _boxes.Count(box => !box.IsStuck);

    /// <summary>The box whose turn it is. Those that limit one objective come first, as they give its bound.</summary>
    public Box? Next() => _boxes.Where(box => !box.IsStuck).MinBy(box => (box.Turns, box.Limited));

    public bool Has(Box box) => _boxes.Contains(box);

    /// <summary>The objective to minimise in a box: the limited one with the most room, for its size.</summary>
    public int Aim(Box box) => Enumerable.Range(0, _objectives).MaxBy(i =>
        box.Limits[i] == Box.Unlimited ? -1 : (box.Limits[i] - Floor(box, i)) / (box.Limits[i] + 1.0));

    /// <summary>No solution, known or not, is below this.</summary>
    public long Bound(int objective) =>
        Math.Min(_ideal[objective], Floor(Box.Everything(_objectives), objective));

    /// <summary>The least value of an objective that is not ruled out in a box.</summary>
    public long Floor(Box box, int objective)
    {
        var shadow = box.Below(objective, 0);
        var highest = _empty.Where(empty => empty.Covers(shadow)).Max(empty => empty.Limits[objective]);
        return highest == Box.Unlimited ? highest : highest + 1;
    }

    /// <summary>Takes out what a known point dominates or equals.</summary>
    public void Exclude(long[] point)
    {
        for (var i = 0; i < _objectives; i++)
        {
            _ideal[i] = Math.Min(_ideal[i], point[i]);
        }

        var (split, others) = (_boxes.FindAll(box => box.Holds(point)), _boxes.FindAll(box => !box.Holds(point)));
        IsCrowded |= others.Count + (split.Count * _objectives) > MostBoxes;
        var parts = Enumerable.Range(0, _objectives).SelectMany(i => Parts(split, others, i, point[i]));
        _boxes = [.. others.Concat(parts).Where(box => !IsCrowded || box.IsExtreme)];
    }

    /// <summary>Takes out a box that holds no solution.</summary>
    public void RuleOut(Box empty)
    {
        if (!_empty.Exists(known => known.Covers(empty)))
        {
            _empty.RemoveAll(empty.Covers);
            _empty.Add(empty);
            _boxes.RemoveAll(empty.Covers);
        }
    }

    // A part can lie only in a box that has the same limit in the objective that was cut.
    private List<Box> Parts(List<Box> split, List<Box> others, int objective, long value)
    {
        var parts = new List<Box>();
        var level = others.FindAll(box => box.Limits[objective] == value - 1);
        foreach (var part in split.Select(box => box.Below(objective, value)))
        {
            if ((!IsCrowded || part.IsExtreme) && !parts.Concat(level).Concat(_empty).Any(box => box.Covers(part)))
            {
                parts.RemoveAll(part.Covers);
                parts.Add(part);
            }
        }

        return parts;
    }
}
