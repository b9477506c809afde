namespace MsaTools.Text.Templates;

/// <summary>A kind of a log or of its baseline, and how it stands between the two.</summary>
internal sealed class KindStatus
{
    /// <summary>The earlier kinds whose examples it holds, commonest first.</summary>
    private readonly List<KnownKind> _earlier;
    private long _before;

    private KindStatus(LineKind kind)
    {
        Kind = kind;
        _earlier =
        [
            .. kind
                .Shapes.Select(shape => shape.Baseline?.Kind)
                .OfType<KnownKind>()
                .Distinct()
                .OrderByDescending(earlier => earlier.Count),
        ];
    }

    public LineKind Kind { get; }

    public TemplateStatus Status { get; private set; } = TemplateStatus.New;

    /// <summary>For the kinds into which a log and the examples of a baseline were sorted together.</summary>
    public static List<KindStatus> Of(List<LineKind> kinds)
    {
        var all = kinds.ConvertAll(kind => new KindStatus(kind));
        var seen = all.Where(own => own.Kind.Count > 0).SelectMany(own => own._earlier).ToHashSet();
        var known = all.Where(own => own.Kind.Count > 0 ? own._earlier.Count > 0 : !own._earlier.Exists(seen.Contains))
            .GroupBy(own => own._earlier[0])
            .Select(same => United([.. same]))
            .ToList();

        // An earlier kind may have examples in several of today's, and counts for one.
        var counted = known.Select(own => own._earlier[0]).ToHashSet();
        known.ForEach(own =>
            own._before = own._earlier[0].Count + own._earlier.FindAll(counted.Add).Sum(kind => kind.Count)
        );
        var shift = new CountShift(
            [.. known.Select(own => (double)own.Kind.Count)],
            [.. known.Select(own => (double)own._before)]
        );
        known.ForEach(own => own.Status = shift.Of(own.Kind.Count, own._before));
        List<KindStatus> judged = [.. all.FindAll(own => own._earlier.Count == 0), .. known];

        // Blank lines are never news.
        judged
            .FindAll(own => Array.TrueForAll(own.Kind.Shapes, shape => shape.Line == ""))
            .ForEach(own => own.Status = TemplateStatus.Known);
        return judged;
    }

    /// <param name="describe">Writes the template of a kind that has lines.</param>
    public TextTemplate Template(Func<LineKind, TextTemplate> describe) =>
        (Kind.Count > 0 ? describe(Kind) : _earlier[0].Template with { LineNumber = [], StoredCount = null }) with
        {
            Id = _earlier is [{ Template.Id: { Length: > 0 } id }, ..] ? id : Kind.Id,
            Status = Status,
            BaselineCount = _before,
        };

    /// <summary>Lines that were of one kind in the baseline are so again.</summary>
    private static KindStatus United(KindStatus[] same) =>
        same is [var only]
            ? only
            : new(
                new LineKind(
                    same[0].Kind.Id,
                    LineKind.InOrder(same.SelectMany(own => own.Kind.Shapes).Distinct()),
                    [.. same[0].Kind.Excluded.Where(word => same.All(own => own.Kind.Excluded.Contains(word)))]
                )
            );
}
