using MsaTools.Binding;
using MsaTools.Text.Matching;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Find, "SimilarText")]
[OutputType(typeof(TextMatch))]
public sealed class FindSimilarTextCommand : SimilarTextCmdlet
{
    private readonly List<TextRecord> _candidates = [];

    [Parameter(Mandatory = true, Position = 1)]
    [AllowNull]
    [AllowEmptyCollection]
    public object?[]? Candidate { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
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
        var picker = new ColumnPicker(CandidateProperty ?? Property, nameof(CandidateProperty));

        if (picker.Count != Columns && Math.Min(picker.Count, Columns) > 1)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                $"-Property names {Columns} columns and -CandidateProperty {picker.Count}. Give each a partner.",
                CandidateProperty
            );
        }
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
                        : new(new TextItem(item, picker.Of(item, "Candidate", number)), picker.Count)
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
        if (_candidates.Count == 0)
        {
            Work.Warn("-Candidate is empty, so nothing can match.");
        }
        else if (_candidates is [{ Item.Item: string only }] && Paths.FileNamed(this, only) is not null)
        {
            Work.Warn(
                $"The one candidate is the text {Names.Quote(only)}, not that file's content. "
                    + "To read it, use Get-Content or Import-Csv."
            );
        }
    }

    private protected override void End()
    {
        var options = Options with { Top = Top, MinConfidence = MinConfidence, OneToOne = OneToOne };
        WriteEach(Msa.FindSimilar(Items, _candidates, options, Job));
    }
}
