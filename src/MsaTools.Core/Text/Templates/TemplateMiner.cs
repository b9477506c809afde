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

    /// <summary>The id of the kind of each line of some runs of a job. Every other outcome is another kind.</summary>
    public static Func<int, int, string> KindsOf(string[][] runs, Work work)
    {
        var miner = new TemplateMiner(new(), work);
        var lines = new List<(string Text, int Run)>();
        for (int run = 0; run < runs.Length; run++)
        {
            foreach (string line in runs[run])
            {
                miner.Add(line, lines.Count);
                lines.Add((line, run));
            }
        }
        var shapes = miner._gatherer.Finish();
        var byRun = shapes
            .SelectMany(shape => shape.Numbers.Select(line => lines[line].Run).Distinct(), (shape, run) => (shape, run))
            .GroupBy(own => own.run, own => own.shape);
        var reader = ReaderOf(shapes, OwnNames.Of(byRun.Select(own => own.ToArray())));
        var ids = new Dictionary<string, string>();
        foreach (var kind in miner.Kinds(miner.Clusters(shapes, reader), reader, partsAll: true))
        {
            foreach (int line in kind.Shapes.SelectMany(shape => shape.Numbers))
            {
                ids.TryAdd(lines[line].Text, kind.Id);
            }
        }
        return (run, line) => ids[runs[run][line]];
    }

    /// <summary>The kinds, commonest first.</summary>
    public IEnumerable<TextTemplate> Finish()
    {
        var shapes = _gatherer.Finish();
        var reader = ReaderOf(shapes, []);
        var kinds = Kinds(Clusters(shapes, reader), reader, partsAll: false);
        var inner = work.Inner;
        return Written(kinds.Count, kind => kinds[kind].Describe(reader, options, inner));
    }

    /// <summary>The kinds that are new, have surged or are gone since a baseline and, if asked, the others.</summary>
    public IEnumerable<TextTemplate> Finish(IReadOnlyList<TextTemplate> earlier, bool includesKnown)
    {
        var shapes = _gatherer.Finish();
        var baseline = new Baseline(earlier, options);
        LineShape[] examples = [.. baseline.Shapes];

        // A log that is large enough to show its header is read as it would be alone, so that its ids are the same.
        var reader = ReaderOf(
            shapes.Length >= examples.Length ? shapes : [.. shapes, .. examples],
            OwnNames.Of([shapes, examples])
        );
        var clusters = Baseline.Merge(baseline.Join(Clusters(shapes, reader), reader), work);
        MessageIds.Assign(clusters, reader);
        WarnOfWordless(earlier);
        var kinds = KindStatus
            .Of(Kinds(clusters, reader, partsAll: true))
            .FindAll(kind => includesKnown || kind.Status != TemplateStatus.Known);
        var inner = work.Inner;
        return Written(kinds.Count, kind => kinds[kind].Template(own => own.Describe(reader, options, inner)));
    }

    private static MessageReader ReaderOf(LineShape[] shapes, HashSet<string> ownNames) =>
        new(LogHeader.Learn(Numbers.Spaced(shapes, MostSampled)), ownNames);

    private List<MessageCluster> Clusters(LineShape[] shapes, MessageReader reader)
    {
        var clusters = new Dictionary<Symbol[], MessageCluster>(MessageCluster.SameWords);
        foreach (var shape in shapes)
        {
            work.ThrowIfStopped();
            var symbols = reader.Read(shape);
            clusters.TryAdd(symbols, new MessageCluster(symbols));
            clusters[symbols].Add(shape);
        }
        var merged = new ClusterMerger(work).Merge([.. clusters.Values]);
        MessageIds.Assign(merged, reader);
        return merged;
    }

    private List<LineKind> Kinds(List<MessageCluster> clusters, MessageReader reader, bool partsAll) =>
        [
            .. work.Map(clusters.Count, null, cluster => LineKind.Of(clusters[cluster], reader, partsAll).ToArray())
                .SelectMany(kinds => kinds),
        ];

    private IEnumerable<TextTemplate> Written(int count, Func<int, TextTemplate> write)
    {
        var templates = work.Map(count, "Writing templates", write);
        WarnOfWordless(templates);
        return templates
            .OrderBy(kind => (int)(kind.Status ?? default))
            .ThenByDescending(kind => kind.Count)
            .ThenByDescending(kind => kind.BaselineCount ?? 0)
            .ThenBy(kind => kind.LineNumber is [int first, ..] ? first : 0);
    }

    /// <summary>A kind whose sentences have no word in common says nothing, and may hold any message.</summary>
    private void WarnOfWordless(IEnumerable<TextTemplate> kinds)
    {
        const int ManyLines = 100;
        const int SentenceWords = 3;
        static int Words(string text) =>
            text.Split(' ').Count(word => word.Length > 1 && word.All(char.IsLetter) && !LogWords.IsState(word));
        var wordless = kinds.Where(kind =>
            kind.Lines >= ManyLines
            && !kind.Template.Split(' ').Any(word => word.Any(char.IsLetter) && !LogWords.IsState(word))
            && Words(kind.Example) >= SentenceWords
        );
        if (wordless.ToList() is [var first, ..] all)
        {
            work.Warn(
                MsaWarning.LinesUnsorted,
                $"{all.Sum(kind => (double)kind.Lines).Text()} lines, such as {Names.Quote(first.Example)}, have "
                    + "no word in common, and are left in one kind. If they are messages, name their words with -Keep."
            );
        }
    }
}
