"""Finding a model, and telling one version of it from another without loading it."""

import importlib.util
from dataclasses import dataclass
from pathlib import Path

from synsem._errors import SynsemError

NEEDED = ("torch", "transformers")
NAME_ADVICE = "give a model of huggingface.co, such as openai-community/gpt2, or a folder that save_pretrained() wrote"


@dataclass(frozen=True)
class Source:
    name: str  # as from_pretrained() takes it
    version: str  # changes when the model's files do


def _in_folder(folder: Path) -> Source:
    if not (folder / "config.json").is_file():
        raise SynsemError(f"the folder {folder} has no config.json; {NAME_ADVICE}")
    files = [(path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in folder.iterdir() if path.is_file()]
    return Source(str(folder), f"{folder} {sorted(files)}")


def _on_hub(name: str) -> Source:
    from huggingface_hub import hf_hub_download

    try:
        configuration = Path(hf_hub_download(name, "config.json"))
    except Exception as error:  # the hub's errors have no common base across its releases
        raise SynsemError(
            f"cannot find the model '{name}' ({type(error).__name__}); {NAME_ADVICE}. "
            "Its first use needs the network, and a gated model needs `hf auth login`"
        ) from error
    commit = configuration.parent.name
    return Source(name, f"{name}@{commit}")


def find(model: str) -> Source:
    for package in NEEDED:
        if importlib.util.find_spec(package) is None:
            raise SynsemError(
                f"language models need the extra [lm], and {package} is not installed; "
                'in synsem\'s source folder, run: pip install "./bindings/python[lm]"'
            )
    folder = Path(model).expanduser()
    if model and folder.is_dir():
        return _in_folder(folder.resolve())
    if not model or model.startswith(("/", ".", "~")):
        raise SynsemError(f"there is no folder '{model}'; {NAME_ADVICE}")
    return _on_hub(model)
