using MsaTools.Comparison.Distances;
using MsaTools.IO.Formats;
using MsaTools.IO.Input;
using MsaTools.Text.Templates;

namespace MsaTools;

// A shell hands over files, alignments and typed strings. These decide what each of them means as a job.
public static partial class Msa
{
    /// <summary>A file's sequences as one job or, where columns are kept, each set of its rows.</summary>
    internal static IEnumerable<SequenceInput> InputsIn(
        LineReader lines,
        string? source,
        InputOptions options,
        Work work
    )
    {
        if (!options.KeepsColumns)
        {
            yield return Checked(new(SequencesIn(lines, options.Format, work), source), true, options, work);
            yield break;
        }
        foreach (var set in SequenceFiles.RowSets(lines, options.Format, work))
        {
            var alignment = set.Rows.TrueForAll(row => row.Width == set.Rows[0].Width)
                ? SequenceFiles.ToAlignment(set, lines.Source, options.Scoring ?? ScoringScheme.UnitCost, work)
                : null;
            if (alignment is not null)
            {
                UnalignedRows.Warn(alignment, work);
            }
            yield return Checked(new(set.Rows.ConvertAll(row => row.Sequence), source, alignment), true, options, work);
        }
    }

    /// <summary>In another unit, only the texts of the rows are left of an alignment.</summary>
    internal static SequenceInput InputOf(Alignment alignment, InputOptions options, Work work)
    {
        var input =
            options.Unit is { } unit && unit != alignment.Unit
                ? new SequenceInput(Coded(alignment.Sequences, unit, work), alignment.Source)
                : new SequenceInput(alignment.Sequences, alignment.Source, alignment);
        return input with { Inputs = row => alignment.Rows[row] };
    }

    /// <param name="items">What was typed or piped.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="hyphensAreGaps">Asked only of characters, since it may warn.</param>
    /// <param name="work">For warnings.</param>
    internal static SequenceInput InputOf(
        LooseSequences items,
        InputOptions options,
        Func<LooseSequences, bool> hyphensAreGaps,
        Work work
    )
    {
        var unit = options.Unit ?? items.Unit;
        bool dropGaps = unit == TextUnit.Character && hyphensAreGaps(items);
        if (unit == TextUnit.Character && !dropGaps && items.LookAligned())
        {
            work.Warn(
                MsaWarning.GapOrSymbol,
                "These strings look like aligned rows, but each '-' is taken as a symbol. "
                    + "Pipe them through ConvertTo-Alignment first if they are gaps."
            );
        }
        var sequences = items.Sequences(dropGaps);
        sequences = unit == TextUnit.Character && items.Unit == unit ? sequences : Coded([.. sequences], unit, work);
        if (
            unit is TextUnit.Line or TextUnit.Event
            && !items.HasOwnNames
            && sequences.Count > 2
            && sequences.All(text => text.Length <= 1)
        )
        {
            work.Warn(
                MsaWarning.LinesAsTexts,
                "Each string is taken as a whole text of one line. "
                    + "To compare files by line, pipe in the files themselves, or name them with -Path."
            );
        }
        var input = new SequenceInput(sequences, null) { Inputs = items.Input, IsTyped = items.AreAllTyped };
        return Checked(input, items.HasOwnNames, options, work);
    }

    /// <summary>Texts in the symbols of one unit. Events get their kinds from all the texts together.</summary>
    internal static IReadOnlyList<Sequence> Coded(IReadOnlyList<Sequence> texts, TextUnit unit, Work work) =>
        Vocabulary.Encode(texts, unit, runs => TemplateMiner.KindsOf(runs, work));

    /// <summary>In typed rows a hyphen is a gap; under a matrix a dot and a tilde are too.</summary>
    internal static Alignment AlignmentOf(LooseSequences items, ScoringScheme? scoring, Work work) =>
        AlignmentOf(items.Rows(scoring?.Matrix is null ? "-" : Symbols.GapMarks), new() { Scoring = scoring }, work);

    /// <summary>Sequences to go with an alignment. Typed ones keep their hyphens only if it holds text.</summary>
    internal static IReadOnlyList<Sequence> SequencesFor(
        Alignment alignment,
        LooseSequences items,
        Alphabet alphabet
    ) =>
        items.Sequences(
            (alphabet == Alphabet.Auto ? Alphabets.Detect(alignment.Sequences) : alphabet) != Alphabet.Text
        );

    /// <summary>A Steiner string needs no columns, so strings that look like aligned rows lose their gaps.</summary>
    internal static IReadOnlyList<Sequence> SteinerSequences(LooseSequences items, ScoringScheme? scoring)
    {
        var sequences = items.Sequences(dropTypedGaps: scoring?.Matrix is not null || items.LookAligned());
        return items.Unit == TextUnit.Character ? sequences : Vocabulary.Encode(sequences, items.Unit);
    }

    /// <summary>Where the strings are the lines of sequence files, reads each file; else false.</summary>
    internal static bool TryReadAsFiles(LooseSequences items, Action<LineReader, string?> read, Work work)
    {
        if (items.AsFileTexts() is not { } texts)
        {
            return false;
        }
        foreach (var (text, source) in texts)
        {
            using var lines = new LineReader(new StringReader(text), source ?? "input", work);
            if (
                source is null
                && lines.Head() is [['>', ..], .. var rest]
                && !rest.Any(line => line[0] == '>')
                && Words.AreWords(rest)
            )
            {
                work.Warn(
                    MsaWarning.TextAsSequence,
                    "The first string starts with '>', so all are read as one FASTA record. "
                        + "To take each as text, add -Property { $_ }."
                );
            }
            read(lines, source);
        }
        return true;
    }

    /// <summary>Whether a text could be the path of a file that holds sequences.</summary>
    internal static bool HasSequenceEnding(string text)
    {
        const int LongestPath = 1000;
        return text.Length < LongestPath && SequenceFiles.ByEnding(text) is IFormatReader;
    }

    private static SequenceInput Checked(SequenceInput input, bool hasOwnNames, InputOptions options, Work work)
    {
        RecordWarnings.Check(input.Sequences, input.Source, hasOwnNames, options.BecomeRows, work);
        return input;
    }
}

/// <summary>How files, alignments and loose items become a <see cref="SequenceInput"/>.</summary>
internal sealed record InputOptions
{
    public SequenceFormat? Format { get; init; }

    public ScoringScheme? Scoring { get; init; }

    /// <summary>By default the input's own.</summary>
    public TextUnit? Unit { get; init; }

    /// <summary>Whether a file whose rows are of one length is taken as an alignment.</summary>
    public bool KeepsColumns { get; init; }

    /// <summary>Whether the sequences are to be aligned, so that an empty one is worth a warning.</summary>
    public bool BecomeRows { get; init; }
}

/// <summary>One job's sequences, with the file and the alignment that they came from, if any.</summary>
internal sealed record SequenceInput(IReadOnlyList<Sequence> Sequences, string? Source, Alignment? Alignment = null)
{
    /// <summary>Whether the sequences came as strings or properties, which may be any text.</summary>
    public bool IsTyped { get; init; }

    /// <summary>The object that each sequence came from, where that is not the sequence itself.</summary>
    public Func<int, object?>? Inputs { get; init; }

    public TextUnit Unit => Sequences[0].Vocabulary?.Unit ?? TextUnit.Character;

    /// <summary>The index of the sequence with a name; null if none has it.</summary>
    public int? Find(string name)
    {
        // A numbered sequence makes its name only when asked.
        bool mayBeNumbered = name.StartsWith("Seq", StringComparison.Ordinal);
        return Sequences.Any(own => (mayBeNumbered || own.HasOwnName) && own.Name == name)
            ? new Names(Sequences.Select(own => own.Name)).Find(name)
            : null;
    }

    /// <summary>The sequences and then one more, all in one unit.</summary>
    public IReadOnlyList<Sequence> With(Sequence last, Work work) =>
        Unit == TextUnit.Character ? [.. Sequences, last] : Msa.Coded([.. Sequences, last], Unit, work);

    /// <summary>Gives a result the source, and the positions and directions that the rows had.</summary>
    public Alignment Label(Alignment result)
    {
        result = result with { Source = Source };
        if (Alignment is null)
        {
            return result;
        }
        var placed = result.Relabel((row, i) => Placed(row, Alignment.Rows[i]));
        return placed with { Findings = [.. result.Findings.Select(finding => Placed(finding, result, placed))] };
    }

    /// <summary>A finding counts its positions as its row does.</summary>
    private static AlignmentFinding Placed(AlignmentFinding finding, Alignment found, Alignment placed)
    {
        int row = found.Rows.TakeWhile(own => own.Name != finding.Name).Count();
        int Moved(int position) => placed.Rows[row].PositionOf(position - found.Rows[row].Start);
        var (start, end) = (Moved(finding.Start), Moved(finding.End));
        return (start, end) == (finding.Start, finding.End)
            ? finding
            : new(
                finding.Kind,
                finding.Name,
                start,
                end,
                $"{finding.Message} In the whole sequence, the stretch is {start.Text()}-{end.Text()}."
            );
    }

    private static AlignedRow Placed(AlignedRow row, AlignedRow before) =>
        row with
        {
            Start = before.PositionOf(row.Start - 2) + 1,
            Places = row.IsReversed || row.Sequence.Length != before.Sequence.Length ? null : before.Places,
            IsReversed = row.IsReversed ^ before.IsReversed,
            Rotation = before.Rotation == 0 ? row.Rotation : TotalRotation(row, before),
        };

    /// <summary>On the other strand, an earlier rotation runs the other way.</summary>
    private static int TotalRotation(AlignedRow row, AlignedRow before)
    {
        int length = Math.Max(1, before.Sequence.Length);
        int earlier = row.IsReversed ? length - (before.Rotation % length) : before.Rotation;
        return (earlier + row.Rotation) % length;
    }
}
