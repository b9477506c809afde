using MsaTools.Binding;
using MsaTools.Texts;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Find, "SimilarText")]
[OutputType(typeof(TextMatch))]
public sealed class FindSimilarTextCommand : SimilarTextCmdlet
{
    private const double UsualSimilarity = 0.3;

    private readonly List<(object? Item, string Text)> _candidates = [];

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

    private protected override void Begin()
    {
        base.Begin();
        var picker = new TextPicker(CandidateProperty ?? Property, nameof(CandidateProperty));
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
                        ? (Properties.Unwrap(item), (string)Properties.Unwrap(item)!)
                        : (item, picker.Of(item, "Candidate", number))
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
        else if (_candidates is [(string only, _)] && Paths.FileNamed(this, only) is not null)
        {
            Work.Warn(
                $"The one candidate is the text {Names.Quote(only)}, not that file's content. To read it, use Get-Content or Import-Csv."
            );
        }
    }

    private protected override void End()
    {
        string[] texts = [.. _candidates.Concat(Items).Select(own => own.Text)];
        var search = new TextSearch(texts, _candidates.Count, Rule(UsualSimilarity), Work);
        var matches = search.Matches([.. Enumerable.Range(_candidates.Count, Items.Count)], Top);
        foreach (var ((item, text), hits) in Items.Zip(matches))
        {
            var unmatched = new TextMatch(item, text);
            TextMatch Found(Hit hit, int place) =>
                unmatched with
                {
                    Match = _candidates[hit.Candidate].Item,
                    MatchText = _candidates[hit.Candidate].Text,
                    Similarity = hit.Similarity,
                    Rank = place + 1,
                };
            WriteEach(hits.Select(Found).DefaultIfEmpty(unmatched));
        }
    }
}
