using MsaTools.Binding;
using MsaTools.Formats;
using MsaTools.Progressive;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Merge, "Alignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class MergeAlignmentCommand : ScoredAlignmentCmdlet
{
    private readonly List<Alignment> _alignments = [];

    [Parameter]
    [ValidateNotNull]
    public object[] Sequence { get; set; } = [];

    [Parameter]
    public SwitchParameter KeepLength { get; set; }

    [Parameter]
    public SwitchParameter AdjustDirection { get; set; }

    [Parameter]
    public Alphabet Alphabet { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Band { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[] Pattern { get; set; } = [];

    private protected override void RunAlignment(Alignment alignment) => _alignments.Add(alignment);

    private protected override void End()
    {
        base.End();
        if (_alignments.Count == 0)
        {
            return;
        }

        var added = Added();
        if (_alignments.Count + added.Count < 2)
        {
            throw new MsaException(
                MsaError.WrongSequenceCount,
                "There is nothing to merge. Give a second alignment, or -Sequence."
            );
        }

        RecordWarnings.Check(
            [.. _alignments.SelectMany(alignment => alignment.Sequences), .. added],
            null,
            hasOwnNames: true,
            becomeRows: true,
            Work
        );
        var options = new ProgressiveOptions
        {
            Alphabet = Alphabet,
            Scoring = GivenScheme,
            Band = Band,
            Patterns = Pattern,
        };
        WriteObject(AlignmentMerger.Merge(_alignments, added, options, KeepLength, Work, AdjustDirection));
    }

    /// <summary>Typed strings are numbered on from the rows. They keep their hyphens only if the alignment holds text.</summary>
    private List<Sequence> Added()
    {
        var items = new LooseItems(_alignments.Sum(alignment => alignment.Count));
        foreach (object? item in Properties.Flatten(Sequence))
        {
            if (
                Paths.Given(this, item) is { } path
                && (File.Exists(path) || SequenceFiles.ByEnding(path) is IFormatReader)
            )
            {
                using var lines = Paths.Open(path, Work);
                SequenceFiles.Gather(SequenceFiles.Sequences(lines, null, Work), path).ForEach(items.Add);
            }
            else
            {
                items.Add(Revival.Alignment(item, Work) ?? item);
            }
        }

        return
        [
            .. items.Sequences(
                (Alphabet == Alphabet.Auto ? Alphabets.Detect(_alignments[0].Sequences) : Alphabet) != Alphabet.Text
            ),
        ];
    }
}
