using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsData.Export, "GuideTree", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(GuideTree))]
public sealed class ExportGuideTreeCommand : ExportCmdlet
{
    private Exporter<GuideTree>? _exporter;

    private protected override Exporter ChooseFormat(string path) => _exporter = Msa.ExportTrees(path, Work);

    private protected override void Add(object? item, int number) => Write(_exporter!, TreeArgument.Piped(item));
}
