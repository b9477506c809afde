namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.New, "TextIndex")]
[OutputType(typeof(TextIndex))]
public sealed class NewTextIndexCommand : TextCmdlet
{
    private readonly List<TextRecord> _candidates = [];

    private protected override void Take(object? item, string text, int number) =>
        _candidates.Add(new(item, text, Columns));

    private protected override void End()
    {
        WarnIfFile(_candidates);
        WriteObject(Msa.IndexTexts(_candidates, Job));
    }
}
