using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "GuideTree", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(GuideTree))]
public sealed class ExportGuideTreeCommand : ExportCmdlet
{
    private protected override void CheckAppend(Formats.LineReader old)
    {
        if (old.Head() is [var first, ..] && first[0] is not ('(' or '[') && !first.EndsWith(';'))
        {
            throw NotAppendable(old.Source, "it is not Newick");
        }
    }

    private protected override void Add(object? item, int number)
    {
        var tree = Revival.Tree(item)
            ?? throw new MsaException(
                MsaError.InvalidInput,
                "Only trees can be written as Newick. Pipe through New-GuideTree first.",
                item
            );
        Write((text, _) => text.WriteLine(tree.Newick));
    }
}
