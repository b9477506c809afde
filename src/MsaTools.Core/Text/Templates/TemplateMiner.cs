using System.Text;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>Sorts lines into kinds, in one pass and with memory for each shape of line rather than each line.</summary>
/// <remarks>
/// As lines come, those that differ only in plain values are gathered into shapes. At the end the header is found, the
/// shapes are clustered by the words of their messages, and clusters merge where the evidence shows further values.
/// </remarks>
internal sealed class TemplateMiner(TemplateOptions options, Work work)
{
    private const int MostSampled = 2000;

    private readonly ShapeGatherer _gatherer = new(options, work);

    /// <summary>Takes a line with its number, which must rise.</summary>
    [MethodImpl(Jit.Inline)]
    public void Add(ReadOnlySpan<char> line, int number) => _gatherer.Add(line, number);

    /// <summary>The next line starts a record, as the first of a file does.</summary>
    public void StartFile() => _gatherer.StartFile();

    /// <summary>The kinds, commonest first.</summary>
    public IEnumerable<TextTemplate> Finish()
    {
        var shapes = _gatherer.Finish();
        var scratch = new List<Token>();
        var sample = Numbers.Spaced(shapes.Length, MostSampled).Select(shape => new ParsedLine(shapes[shape], scratch));
        var reader = new MessageReader(LogHeader.Learn(sample));
        var clusters = new Dictionary<Symbol[], MessageCluster>(MessageCluster.SameWords);
        foreach (var shape in shapes)
        {
            work.ThrowIfStopped();
            var symbols = reader.Read(new ParsedLine(shape, scratch));
            clusters.TryAdd(symbols, new MessageCluster(symbols));
            clusters[symbols].Add(shape);
        }
        var merged = new ClusterMerger(work).Merge([.. clusters.Values]);
        return work.Map(merged.Count, "Writing templates", cluster => Kinds(merged[cluster], reader))
            .SelectMany(kinds => kinds)
            .OrderByDescending(kind => kind.Count)
            .ThenBy(kind => kind.LineNumber[0]);
    }

    private TextTemplate[] Kinds(MessageCluster cluster, MessageReader reader)
    {
        string[] states = [.. (cluster.Excluded ?? []).Select(reader.Word).Order(StringComparer.Ordinal)];
        if (StatusCodes.Part(cluster) is not { } parts)
        {
            return [Describe(cluster.Shapes, states, hasStatus: false)];
        }
        string[] codes = [.. parts.Select(part => part.Key).Where(code => code != "").Order(StringComparer.Ordinal)];
        return
        [
            .. parts.Select(part => Describe([.. part], [.. states, .. codes.Except([part.Key])], hasStatus: true)),
        ];
    }

    private TextTemplate Describe(List<LineShape> shapes, string[] excluded, bool hasStatus)
    {
        shapes.Sort((one, other) => one.Numbers[0].CompareTo(other.Numbers[0]));
        var scratch = new List<Token>();
        Outline? outline = null;
        foreach (var shape in shapes)
        {
            work.ThrowIfStopped();
            var line = new ParsedLine(shape, scratch);
            var own = new Outline(line, hasStatus ? StatusCodes.Find(line).Place : -1);
            outline?.Merge(own);
            outline ??= own;
        }
        outline!.JoinValues();
        var template = new StringBuilder();
        foreach (var (text, _, _, gap) in outline.Anchors)
        {
            template.Append(text).Append(gap.Lead == Spacing.Tight ? "" : " ");
            template.Append(!gap.HasText ? "" : (gap.Trail == Spacing.Tight ? "<*>" : "<*> "));
        }
        int[] numbers = [.. shapes.SelectMany(shape => shape.Numbers)];
        Array.Sort(numbers);
        return new TextTemplate(
            template.ToString().Trim(),
            PatternWriter.Write(outline.Anchors, excluded, options.Multiline),
            numbers,
            shapes[0].Example
        );
    }
}
