using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "GuideTree", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(GuideTree))]
public sealed class ExportGuideTreeCommand : ExportCmdlet
{
    private static readonly string[] NewickEndings =
    [
        "",
        ".nwk",
        ".newick",
        ".nw",
        ".new",
        ".tree",
        ".tre",
        ".trees",
        ".treefile",
        ".dnd",
        ".ph",
        ".nh",
        ".txt",
    ];

    private bool _draws;

    private protected override void ChooseFormat(string path)
    {
        string ending = SequenceFiles.EndingOf(path);
        _draws = ending == ".svg";
        if (!_draws && !NewickEndings.Contains(ending))
        {
            Work.Warn(
                MsaWarning.UnusualEnding,
                $"{Names.Quote(System.IO.Path.GetFileName(path))} gets Newick text, whose usual ending is "
                    + ".nwk. For a figure, use .svg."
            );
        }
    }

    private protected override void CheckAppend(LineReader old)
    {
        if (_draws)
        {
            throw NotAppendable(old.Source, "a figure holds one tree");
        }
        if (old.Head() is [var first, ..] && first[0] is not ('(' or '[') && !first.EndsWith(';'))
        {
            throw NotAppendable(old.Source, "it is not Newick");
        }
    }

    private protected override void Add(object? item, int number)
    {
        var tree = TreeArgument.Piped(item);
        Write(
            (text, isFirst) =>
                Msa.WriteTreeTo(text, isFirst || !_draws ? tree : throw OnlyOne("tree", "Svg"), _draws, Job)
        );
    }
}
