using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Find, "SimilarText")]
[OutputType(typeof(TextMatch))]
public sealed class FindSimilarTextCommand : SimilarTextCmdlet
{
    private readonly List<TextRecord> _candidates = [];
    private TextIndex? _index;

    [Parameter(Mandatory = true, Position = 1)]
    [AllowNull]
    [AllowEmptyCollection]
    public object?[]? Candidate { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? CandidateProperty { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = 1;

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinConfidence { get; set; }

    [Parameter]
    public SwitchParameter OneToOne { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _index = GivenIndex();
        var picker = new ColumnPicker(CandidateProperty ?? Property, nameof(CandidateProperty));
        int columns = _index?.Columns ?? picker.Count;
        if (columns != Columns && Math.Min(columns, Columns) > 1)
        {
            string other = _index is null ? "-CandidateProperty" : "the index";
            throw new MsaException(
                MsaError.InvalidArgument,
                $"-Property names {Columns} columns and {other} {columns}. Give each a partner.",
                CandidateProperty
            );
        }
        if (_index is null)
        {
            ReadCandidates(picker);
        }
        if ((_index?.Count ?? _candidates.Count) == 0)
        {
            Work.Warn(MsaWarning.NothingToCompare, "-Candidate is empty, so nothing can match.");
        }
    }

    private protected override void End()
    {
        var options = Options with { Top = Top, MinConfidence = MinConfidence, OneToOne = OneToOne };
        WriteEach(
            _index is null
                ? Msa.FindSimilar(Items, _candidates, options, Job)
                : Msa.FindIndexed(Items, _index, options, Job)
        );
    }

    /// <summary>Taken for a text, a misplaced index would be one candidate that matches nothing.</summary>
    private TextIndex? GivenIndex()
    {
        object? first = Candidate?.FirstOrDefault(item => Properties.Unwrap(item) is TextIndex)
            ?? Candidate?.FirstOrDefault();
        var index = Properties.Unwrap(first) as TextIndex;
        string? problem =
            Properties.WasA(first, "MsaTools.TextIndex") && index is null
                ? "An index cannot be stored, or sent to another process. Make it there with New-TextIndex."
            : index is null ? null
            : Candidate!.Length > 1 ? "Give -Candidate one index and nothing else."
            : CandidateProperty is not null ? "An index has its texts already. Give New-TextIndex the property instead."
            : null;
        return problem is null ? index : throw new MsaException(MsaError.InvalidArgument, problem, first);
    }

    private void ReadCandidates(ColumnPicker picker)
    {
        var errors = new List<MsaException>();
        int number = 0;
        foreach (object? item in Properties.Flatten(Candidate ?? []))
        {
            number++;
            try
            {
                // Plain strings need no property, even where the input objects do.
                bool isText = CandidateProperty is null && Properties.Unwrap(item) is string;
                _candidates.Add(
                    isText
                        ? new((string)Properties.Unwrap(item)!)
                        : new(item, picker.Of(item, "Candidate", number), picker.Count)
                );
            }
            catch (MsaException error)
            {
                errors.Add(error);
            }
        }
        if (_candidates.Count == 0 && errors.Count > 0)
        {
            throw errors[0];
        }
        errors.ForEach(error => Attempt(() => throw error, null));
        WarnIfFile(_candidates);
    }
}
