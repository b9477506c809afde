using System.Text.RegularExpressions;

namespace MsaTools.Text.Templates;

/// <summary>A kind of an earlier log, with as much of it as a stored template holds.</summary>
internal sealed class KnownKind(TextTemplate template)
{
    /// <summary>Only a pattern that was edited can take long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private Regex? _pattern;

    public TextTemplate Template => template;

    public long Count { get; } = Math.Max(1, template.StoredCount ?? template.Count);

    /// <summary>Where a line of this kind has its values; null if it is of another.</summary>
    public Range[]? ValuesIn(string line)
    {
        try
        {
            _pattern ??= new Regex(template.Pattern, RegexOptions.CultureInvariant, Patience);
            return _pattern.Match(line) is { Success: true } match
                ? [.. match.Groups.Values.Skip(1).Select(group => group.Index..(group.Index + group.Length))]
                : null;
        }
        catch (Exception error) when (error is RegexParseException or RegexMatchTimeoutException)
        {
            throw new MsaException(
                MsaError.InvalidInput,
                $"The baseline's pattern for {Names.Quote(template.Template)} is damaged. Store its kinds again.",
                template.Pattern
            );
        }
    }
}

/// <summary>Tells which kinds of a log an earlier log had too.</summary>
/// <remarks>
/// A pattern cannot say that: it knows no word that did not vary, and takes a failure for a value. So the examples of
/// the earlier kinds are read again, with their values marked, and the evidence of both logs sorts them together.
/// </remarks>
internal sealed class Baseline
{
    public Baseline(IEnumerable<KnownKind> kinds, TemplateOptions options)
    {
        var masker = new LineMasker(options.Keep, options.Mask);
        var filter = new NoiseFilter();
        LineShape Shape(KnownKind kind, string record, long lines)
        {
            string line = filter.Clean(record.Split('\n')[0], out _).Trim().ToString();
            masker.Read(line, null);
            return new LineShape(line, record, masker.Slots.ToArray(), [])
            {
                Baseline = (kind, lines, kind.ValuesIn(line) ?? []),
            };
        }
        Shapes =
        [
            .. kinds.SelectMany(kind =>
                kind.Template.Variants.Select(line => Shape(kind, line, 1))
                    .Prepend(Shape(kind, kind.Template.Example, kind.Count))
            ),
        ];
    }

    /// <summary>One for each example.</summary>
    public LineShape[] Shapes { get; }

    /// <summary>Adds each example to the cluster with its words or its id, or else as a cluster of its own.</summary>
    public List<MessageCluster> Join(List<MessageCluster> clusters, MessageReader reader)
    {
        var byWords = clusters.ToDictionary(cluster => cluster.Symbols, MessageCluster.SameWords);
        var byId = clusters.ToLookup(cluster => cluster.Id);
        foreach (var shape in Shapes)
        {
            var symbols = reader.Read(shape);
            var kind = shape.Baseline!.Value.Kind;
            if (!byWords.TryGetValue(symbols, out var cluster))
            {
                cluster = byId[kind.Template.Id.Split(MessageIds.Separator)[0]]
                    .FirstOrDefault(own => kind.ValuesIn(own.Shapes[0].Line) is not null)
                    ?? (byWords[symbols] = new MessageCluster(symbols));
            }
            cluster.Add(shape);
        }
        return [.. byWords.Values];
    }

    /// <summary>The kinds of the two logs with their status, the new ones first.</summary>
    /// <param name="kinds">Of both.</param>
    /// <param name="includesKnown">Whether those without news are wanted too.</param>
    /// <param name="describe">Writes the templates of kinds that have lines.</param>
    public static IEnumerable<TextTemplate> Judge(
        List<LineKind> kinds,
        bool includesKnown,
        Func<List<LineKind>, TextTemplate[]> describe
    )
    {
        var judged = kinds.FindAll(kind => Earlier(kind).Count == 0).ConvertAll(kind => (kind, TemplateStatus.New, 0L));
        var seen = kinds.Where(kind => kind.Count > 0).SelectMany(Earlier).ToHashSet();
        var known = kinds
            .Where(kind => kind.Count > 0 ? Earlier(kind).Count > 0 : !Earlier(kind).Exists(seen.Contains))
            .GroupBy(kind => Earlier(kind)[0])
            .Select(United)
            .Select(kind => (Kind: kind, Before: Earlier(kind).Sum(earlier => earlier.Count)))
            .ToList();
        var shift = new CountShift(known.ConvertAll(own => ((long)own.Kind.Count, own.Before)));
        judged.AddRange(known.Select(own => (own.Kind, shift.Of(own.Kind.Count, own.Before), own.Before)));
        judged.RemoveAll(own => own.Item2 == TemplateStatus.Known && !includesKnown);
        var present = new Queue<TextTemplate>(
            describe([.. judged.Select(own => own.kind).Where(own => own.Count > 0)])
        );
        var templates = new List<TextTemplate>();
        foreach (var (kind, status, before) in judged)
        {
            var template = kind.Count > 0 ? present.Dequeue() : Earlier(kind)[0].Template with { LineNumber = [] };
            templates.Add(template with { Id = kind.Id, Status = status, BaselineCount = before });
        }
        return templates
            .OrderBy(own => own.Status)
            .ThenByDescending(own => own.Count)
            .ThenByDescending(own => own.BaselineCount)
            .ThenBy(own => own.LineNumber is [int first, ..] ? first : 0);
    }

    /// <summary>The earlier kinds whose examples it holds, commonest first.</summary>
    private static List<KnownKind> Earlier(LineKind kind) =>
        [
            .. kind
                .Shapes.Select(shape => shape.Baseline?.Kind)
                .OfType<KnownKind>()
                .Distinct()
                .OrderByDescending(earlier => earlier.Count),
        ];

    /// <summary>Outcomes that were one kind in the baseline are one again, under its id.</summary>
    private static LineKind United(IGrouping<KnownKind, LineKind> same) =>
        new(
            same.Key.Template.Id is { Length: > 0 } id ? id : same.First().Id,
            LineKind.InOrder(same.SelectMany(kind => kind.Shapes)),
            [.. same.First().Excluded.Where(word => same.All(kind => kind.Excluded.Contains(word)))]
        );
}
